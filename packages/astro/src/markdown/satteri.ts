import { fileURLToPath } from 'node:url'
import { isMermaidLanguage } from '@mermaid-press/rehype-mermaid-pre'
import type { Code, RootContent } from 'mdast'
import type { Site } from '../site.ts'
import { pressDocument } from './document.ts'

/** One for each document. */
interface Context {
  fileURL: URL | undefined
  source: string
}

export function satteriPlugin(site: Site): object {
  const batches = new WeakMap<Context, { codes: Code[]; nodes: Promise<RootContent[]> }>()

  // Sätteri visits all of a document's fences before it awaits any, so they can be drawn together.
  function startBatch({ fileURL, source }: Context) {
    const path = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined
    const document = { path, parsed: source, isMdx: path?.endsWith('.mdx') ?? false }
    const codes: Code[] = []
    return { codes, nodes: Promise.resolve().then(() => pressDocument(codes, document, site)) }
  }

  return {
    name: 'mermaid-press',
    stamp: site.stamp,
    options: { position: true },
    code(code: Code, context: Context): Promise<RootContent | undefined> | undefined {
      if (!isMermaidLanguage(code.lang)) return
      const batch = batches.get(context) ?? startBatch(context)
      batches.set(context, batch)
      const index = batch.codes.push(code) - 1
      return batch.nodes.then((nodes) => nodes[index])
    },
  }
}
