import { fileURLToPath } from 'node:url'
import { type Fence, fenceOf } from '@mermaid-press/host'
import type { Code, RootContent } from 'mdast'
import type { Site } from '../site.ts'
import { drawDocument } from './document.ts'

/** One for each document. */
interface Context {
  fileURL: URL | undefined
  source: string
}

export function satteriPlugin(site: Site): object {
  const batches = new WeakMap<Context, { fences: Fence[]; nodes: Promise<RootContent[]> }>()

  // Sätteri visits all of a document's fences before it awaits any, so they can be drawn together.
  function startBatch({ fileURL, source }: Context) {
    const path = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined
    const document = { path, parsed: source, isMdx: path?.endsWith('.mdx') ?? false }
    const fences: Fence[] = []
    return { fences, nodes: Promise.resolve().then(() => drawDocument(fences, document, site)) }
  }

  return {
    name: 'mermaid-press',
    stamp: site.stamp,
    options: { position: true },
    code(code: Code, context: Context): Promise<RootContent | undefined> | undefined {
      const fence = fenceOf(code)
      if (!fence) return
      const batch = batches.get(context) ?? startBatch(context)
      batches.set(context, batch)
      const index = batch.fences.push(fence) - 1
      return batch.nodes.then((nodes) => nodes[index])
    },
  }
}
