import path from 'node:path'
import { isInside, readText } from '@mermaid-press/files'
import {
  applyEdits,
  type Fence,
  findFences,
  type HtmlCodeBlock,
  type LoadedPage,
  type WrittenFence,
} from '@mermaid-press/host'
import { decoded, proseOf, type Tree } from '@mermaid-press/html'
import { globby } from 'globby'

export type SourceFence = WrittenFence & { page: LoadedPage; key: string }

/** The Markdown that a site was built from. It knows what the HTML has lost: lines, fence meta, even the language. */
export interface Sources {
  /** The fences of the file that became this page, whose path counts from the site's folder. */
  of(page: string): SourceFence[]
  /** Every Mermaid fence. */
  diagrams: SourceFence[]
  /** By their exact text, for a page that cannot be told from its path. */
  anywhere: Map<string, SourceFence>
  /** By key, the fences of the files that have no page at their own path, such as a blog's posts. */
  moved: Map<string, SourceFence[]>
}

/** `pages` are the paths of the site's HTML files. */
export async function readSources(
  folder: string | undefined,
  root: string,
  siteFolder: string,
  pages: string[],
): Promise<Sources> {
  const search = { cwd: folder ?? '', caseSensitiveMatch: false, ignore: ['**/node_modules'] }
  const names = folder ? await globby('**/*.{md,markdown}', search) : []
  const files = names.sort().map((name) => {
    const file = path.resolve(search.cwd, name)
    const page = { path: file, text: isInside(siteFolder, file) ? '' : readOrNothing(file), root }
    return { route: routeOf(name), page, fences: /mermaid/i.test(page.text) ? fencesOf(page) : undefined }
  })
  const diagrams = files.flatMap(({ fences = [] }) => fences.filter(({ isMermaid }) => isMermaid))

  const routes = new Set(pages.map(routeOf))
  const openings = [...new Set(diagrams.map(({ source }) => source.trim().split('\n', 1)[0] ?? ''))]
  const moved = files
    .filter(({ route }) => !routes.has(route))
    // A file with no diagram may still list one's text as code.
    .flatMap(({ page, fences }) => fences ?? (openings.some((line) => page.text.includes(line)) ? fencesOf(page) : []))
  const byRoute = new Map(files.flatMap(({ route, fences }) => (fences ? [[route, fences]] : [])))
  return {
    of: (page) => byRoute.get(routeOf(page)) ?? [],
    diagrams,
    anywhere: new Map(diagrams.toReversed().map((fence) => [exactly(fence.source), fence])),
    moved: Map.groupBy(moved, ({ key }) => key),
  }
}

const fencesOf = (page: LoadedPage): SourceFence[] =>
  findFences(page.text).map((fence) => ({ ...fence, page, key: keyOf(fence.source) }))

/** The fence that each block came from, where that can be told. */
export function fencesBehind(
  blocks: HtmlCodeBlock[],
  page: string,
  tree: Tree,
  sources: Sources,
): (Fence | undefined)[] {
  const own = Map.groupBy(sources.of(page), ({ key }) => key)
  const alike = Map.groupBy(blocks, ({ source }) => keyOf(source))
  return blocks.map((block) => {
    const key = keyOf(block.source)
    const twins = alike.get(key) ?? []
    const fences = own.get(key) ?? (key ? likeliest(sources.moved.get(key) ?? [], tree) : [])
    // A page may show the same text as code and as a diagram. Then their order tells which is which.
    const fence = fences.length === twins.length ? fences[twins.indexOf(block)] : undefined
    if (fence?.isMermaid) return fence
    // An index may show a part of a post, or several posts.
    const isAlwaysDiagram = !own.has(key) && sources.moved.get(key)?.every(({ isMermaid }) => isMermaid)
    return (block.isMermaid || isAlwaysDiagram) && block.source
      ? sources.anywhere.get(exactly(block.source))
      : undefined
  })
}

/** Where these fences are in several files, those of the file that has the greatest share of its words in the page. */
function likeliest(fences: SourceFence[], tree: Tree): SourceFence[] {
  const byFile = Map.groupBy(fences, ({ page }) => page)
  if (byFile.size < 2) return fences
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? []
  const shown = new Set(wordsOf(proseOf(tree)))
  const ranked = Array.from(byFile, ([{ text }, own]) => {
    const words = wordsOf(applyEdits(text, findFences(text)))
    return { own, share: words.filter((word) => shown.has(word)).length / (words.length || 1) }
  }).sort((first, second) => second.share - first.share)
  return ranked[0] && ranked[0].share !== ranked[1]?.share ? ranked[0].own : []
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
