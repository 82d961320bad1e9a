import path from 'node:path'
import { readIncluded } from './include.ts'
import { type FenceMeta, parseMeta, withEscapedQuotes } from './meta.ts'

/** The file that fences stand in. */
export interface Page {
  /** Absolute, where the host knows it. */
  path: string | undefined
  /** The whole file, front matter too. */
  text: string
  /** The site's folder. */
  root: string
  /** The page's language, such as `pt-BR`, where the host knows it. */
  lang?: string | undefined
  /** The page's words, to judge its language by, where `text` is not its Markdown. */
  prose?: string | undefined
}

/** A code fence in a page. */
export interface Fence {
  /** The text between its opening and closing lines. */
  source: string
  /** What follows the language on its first line, such as `title="Flow"`. */
  meta: string
  /** Where the opening fence is in the page, from 1. The source starts on the next line. */
  line: number
  /** The column of the opening fence, from 1. */
  column: number
  /** The file that it was written in, for a page that is put together from several. */
  page?: Page
}

/** A diagram's source and settings, as `readFence` and `readDiagramFile` return them. */
export interface Diagram extends FenceMeta {
  /** The diagram's Mermaid source. */
  source: string
  /** The file that holds the source, and the line on which the source starts there. */
  origin: { path: string | undefined; text: string; line: number }
  /** Where its fence is. A problem of the whole diagram is reported there. */
  place: { path: string | undefined; line: number; column: number }
}

/** The files that these fences name in `file=`, whether or not they can be read, for a host to watch. */
export function includedFiles(fences: Fence[], page: Page): string[] {
  return fences.flatMap((fence) => {
    const own = fence.page ?? page
    try {
      const { file } = metaOf(fence, own)
      return file ? [path.resolve(folderOf(own), file)] : []
    } catch {
      // Wrong meta is reported when the fence is drawn.
      return []
    }
  })
}

const folderOf = (page: Page): string => (page.path ? path.dirname(page.path) : page.root)

function metaOf({ meta, line }: Fence, { text }: Page): FenceMeta {
  const opening = /["']/.test(meta) ? text.split(/\r\n?|\n/, line)[line - 1] : undefined
  return parseMeta(opening && /mermaid/i.test(opening) ? withEscapedQuotes(meta, opening) : meta)
}

/** Reads a fence's meta, and the file that it names. It throws if the meta is wrong or that file cannot be read. */
export function readFence(fence: Fence, page: Page): Diagram {
  const place = { path: page.path, line: fence.line, column: fence.column }
  const meta = metaOf(fence, page)
  if (!meta.file) {
    const { source, line } = fromFirstLine(withLineFeeds(fence.source).split('\n'), fence.line + 1)
    return { ...meta, source, origin: { ...page, line }, place }
  }
  return { ...meta, ...readDiagramFile(readIncluded(meta.file, folderOf(page), page.root)), place }
}

/** Reads the text of a `.mmd` file as a diagram. */
export function readDiagramFile({ path, text }: Pick<Page, 'path' | 'text'>): Diagram {
  const { source, line } = unwrapDiagramFile(text)
  return { source, origin: { path, text, line }, place: { path, line, column: 1 } }
}

/** The source in a `.mmd` file, which people often save with its Markdown fence, and the line that it starts on. */
function unwrapDiagramFile(text: string): { source: string; line: number } {
  const lines = withLineFeeds(text).trimEnd().split('\n')
  const first = lines.findIndex((line) => line.trim() !== '')
  const marker = /^\s*(`{3,}|~{3,})\s*(mermaid\b.*)?$/i.exec(lines[first] ?? '')?.[1]
  if (!marker) return fromFirstLine(lines, 1)
  const closed = lines.length > first + 1 && lines.at(-1)?.trim().startsWith(marker)
  return fromFirstLine(lines.slice(first + 1, closed ? -1 : undefined), first + 2)
}

/** Mermaid does not see front matter behind a blank line. */
function fromFirstLine(lines: string[], line: number): { source: string; line: number } {
  const blank = Math.max(
    lines.findIndex((text) => text.trim() !== ''),
    0,
  )
  return { source: lines.slice(blank).join('\n'), line: line + blank }
}

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')
