import path from 'node:path'
import { readText } from '@mermaid-press/files'
import { findFences, type WrittenFence } from '@mermaid-press/host'
import type { Block } from '@mermaid-press/host/html'
import { decoded } from '@mermaid-press/host/html'
import type { Fence, Page } from '@mermaid-press/markdown'
import { globby } from 'globby'

export type SourceFence = WrittenFence & { page: Page; key: string }

/** The Markdown that a site was built from. It knows what the HTML has lost: lines, fence meta, even the language. */
export interface Sources {
  /** The fences of the file that became this page, whose path counts from the site's folder. */
  of(page: string): SourceFence[]
  /** By their exact text, for a page that cannot be told from its path. */
  anywhere: Map<string, SourceFence>
}

export async function readSources(folder: string | undefined, root: string, siteFolder: string): Promise<Sources> {
  const names = folder ? await globby('**/*.{md,markdown}', { cwd: folder, ignore: ['**/node_modules'] }) : []
  const byRoute = new Map<string, SourceFence[]>()
  for (const name of names.sort()) {
    const file = path.resolve(folder ?? '', name)
    const text = file.startsWith(siteFolder + path.sep) ? '' : readOrNothing(file)
    if (!/mermaid/i.test(text)) continue
    const page = { path: file, text, root }
    byRoute.set(
      routeOf(name),
      findFences(text).map((fence) => ({ ...fence, page, key: keyOf(fence.source) })),
    )
  }
  const diagrams = [...byRoute.values()].flat().filter(({ isMermaid }) => isMermaid)
  return {
    of: (page) => byRoute.get(routeOf(page)) ?? [],
    anywhere: new Map(diagrams.reverse().map((fence) => [exactly(fence.source), fence])),
  }
}

/** The fence that each block came from, where that can be told. */
export function fencesBehind(blocks: Block[], page: string, sources: Sources): (Fence | undefined)[] {
  const own = Map.groupBy(sources.of(page), ({ key }) => key)
  const alike = Map.groupBy(blocks, ({ source }) => keyOf(source))
  return blocks.map((block) => {
    const key = keyOf(block.source)
    const [fences = [], twins = []] = [own.get(key), alike.get(key)]
    // A page may show the same text as code and as a diagram. Then their order tells which is which.
    const fence = fences.length === twins.length ? fences[twins.indexOf(block)] : undefined
    if (fence?.isMermaid) return fence
    return block.isMermaid && block.source ? sources.anywhere.get(exactly(block.source)) : undefined
  })
}

/** The generator has had its say about a file that cannot be read, and the HTML is enough to draw from. */
function readOrNothing(file: string): string {
  try {
    return readText(file)
  } catch {
    return ''
  }
}

const routeOf = (name: string): string =>
  name
    .replace(/\.\w+$/, '')
    .replace(/(^|\/)(_?index|readme)$/i, '')
    .toLowerCase()

const exactly = (source: string): string => source.trim().replaceAll('\t', '    ')

/** What is left of a diagram however a generator has escaped it, indented it or tidied the tags in it. */
export const keyOf = (source: string): string =>
  decoded(decoded(source))
    .toLowerCase()
    .replace(/<\/[\w-]+>|=""|[\s"'/]/g, '')
