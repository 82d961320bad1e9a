import { existsSync } from 'node:fs'
import path from 'node:path'
import { readText } from '@mermaid-press/files'
import {
  type Diagram,
  type Fence,
  findFences,
  type Page as LoadedPage,
  readFence as readPlacedFence,
  type WrittenFence,
} from '@mermaid-press/markdown'
import type { Root } from 'hast'
import { proseOfTree } from './prose.ts'

/** The page that fences belong to. */
export interface Page {
  /** Its file. Problems name it, `file=` starts from its folder, and the ids in its figures come from it. */
  path?: string | undefined
  /**
   * The whole of its Markdown, front matter too.
   * @default the content of the file at `path`
   */
  text?: string | undefined
  /** The other files whose text the generator has put into it. A fence may have been written in one of them. */
  includes?: string[] | undefined
  /** Its language, such as `pt-BR`. Without it, the language is judged from the words. */
  lang?: string | undefined
  /** Its words or its HTML tree, to judge the language by, where there is no Markdown. */
  prose?: string | Root | undefined
  /**
   * The site's folder.
   * @default the root of the press
   */
  root?: string | undefined
}

/** A fence as a generator's parser gives it. If its line is missing or wrong, it is looked for in the page's text. */
export type FenceInput = Pick<Fence, 'source'> & Partial<Fence>

function load(given: Page, siteRoot: string): LoadedPage {
  const root = given.root ?? siteRoot
  const file = given.path === undefined ? undefined : path.resolve(root, given.path)
  const text = given.text ?? (file && existsSync(file) ? readText(file) : '')
  const prose = typeof given.prose === 'object' ? proseOfTree(given.prose) : given.prose
  return { path: file, root, text, lang: given.lang, prose }
}

/** Reads a fence's meta, and the file that it names. It throws if the meta is wrong or that file cannot be read. */
export function readFence(input: FenceInput, given: Page = {}): Diagram {
  const page = load(given, process.cwd())
  const fence = withDefaults(input)
  const [placed = fence] = input.line === undefined ? placedAsWritten([fence], [page]) : [fence]
  return readPlacedFence(placed, placed.page ?? page)
}

const withDefaults = ({ meta = '', line = 1, column = 1, ...rest }: FenceInput): Fence => ({
  ...rest,
  meta,
  line,
  column,
})

/** Reads what the host has left out of a page, and gives each fence the place where it was written. */
export function loadPage(inputs: FenceInput[], given: Page, siteRoot: string): { fences: Fence[]; page: LoadedPage } {
  const page = load(given, siteRoot)
  const fences = inputs.map(withDefaults)
  const included = (given.includes ?? []).map((name) => load({ path: name }, page.root))
  const isPlaced = included.length === 0 && inputs.every(({ line }) => line !== undefined) && standIn(fences, page)
  return { fences: isPlaced ? fences : placedAsWritten(fences, [page, ...included]), page }
}

/** Lets go of indents, and of the `{% raw %}` tags that a template language removes. */
const keyOf = (source: string): string =>
  source
    .replace(/[^\S\n]+/g, '')
    .replace(/\{%-?(end)?raw-?%\}/g, '')
    .trimEnd()

/** Whether each fence is at its line already, which saves parsing the page a second time. */
function standIn(fences: Fence[], { text }: LoadedPage): boolean {
  const lines = text.split(/\r\n?|\n/)
  return fences.every(
    ({ source, meta, line }) =>
      /(```|~~~|:::).*mermaid/i.test(lines[line - 1] ?? '') &&
      // A fence with `file=` has no source to be known by.
      (source !== '' || lines[line - 1]?.includes(meta.trim())) &&
      source.split('\n').every((each, index) => lines[line + index]?.includes(each.trim())),
  )
}

/** A generator parses a text whose front matter is cut off and whose includes are put in, so its lines are not the file's. */
function placedAsWritten(fences: Fence[], pages: LoadedPage[]): Fence[] {
  const writtenIn = (isMdx: boolean): Map<string, (WrittenFence & { page: LoadedPage })[]> =>
    Map.groupBy(
      pages.flatMap((page) =>
        findFences(page.text, isMdx).flatMap((each) => (each.isMermaid ? { ...each, page } : [])),
      ),
      ({ source }) => keyOf(source),
    )
  const wanted = Map.groupBy(fences, ({ source }) => keyOf(source))
  const plain = writtenIn(false)
  // Some generators read every page as MDX, where an indented fence is a fence.
  const alike = [...wanted].every(([key, { length }]) => length <= (plain.get(key)?.length ?? 0))
    ? plain
    : writtenIn(true)
  return fences.map((fence) => {
    if (fence.page) return fence
    const twins = alike.get(keyOf(fence.source)) ?? []
    // A fence with `file=` is empty, so its meta tells it from the others.
    const index = Math.max(
      0,
      twins.findIndex(({ meta }) => meta !== '' && fence.meta.includes(meta)),
    )
    // The last stays, since a file may be included twice.
    const [found] = twins.length > 1 ? twins.splice(index, 1) : twins
    return found ? { ...fence, line: found.line, column: found.column, page: found.page } : fence
  })
}
