import type { Code } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { visitParents } from 'unist-util-visit-parents'
import type { Fence } from './fence.ts'

/** A fence that `findFences` found. */
export interface WrittenFence extends Fence {
  /** Whether its language is Mermaid. */
  isMermaid: boolean
  /** The offset in the text where the fence starts. */
  start: number
  /** The offset in the text where the fence ends. */
  end: number
}

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=[\w#"'[]).*?[\r\n]\1[ \t]*(?=[\r\n]|$)/s
const COMMENT = /^[ \t]*(?:<!--.*?-->|\{\/\*.*?\*\/)/gms
/** Azure DevOps writes diagrams this way, and mmdc reads them. */
const COLON_FENCE = /^([ \t]*):::([ \t]?mermaid[ \t]*$.*?^[ \t]*):::(?=[ \t]*$)/gms
/** Docusaurus takes the first and last line of such a block away before it parses a page. */
const MDX_CODE_BLOCK = /^( *(`{3,4}) *mdx-code-block)$(.*?)^( *\2)$/gms
/** What indents its content without making it code: admonitions, tabs, definitions, footnotes, tags and shortcodes. */
const CONTAINER = /^[\s>]*(!!!|\?\?\?|===|:|\/\/\/|\[\^|<|\{[{%])/

const blanked = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/**
 * Finds the code fences in Markdown of any dialect, in order. Set `isMdx` (`false` by default) for MDX, where indented
 * text is never a code block.
 *
 * @example
 * const diagrams = findFences(markdown).filter((fence) => fence.isMermaid)
 */
export function findFences(markdown: string, isMdx = false): WrittenFence[] {
  const text = markdown
    .replace(FRONT_MATTER, blanked)
    .replace(MDX_CODE_BLOCK, (_, opening, _marker, content, closing) => blanked(opening) + content + blanked(closing))
  // Each pass looks only at what the ones before have left, so that a quoted fence stays text.
  const plain = parse(text, ['htmlFlow'])
  const rest = without(text, plain)
  const indented = parse(rest, ['htmlFlow', 'codeIndented'])
  const prose = without(rest, indented)
  const colons = parse(prose.replace(COLON_FENCE, '$1```$2```'), ['htmlFlow'])
  const comments = [...without(prose, colons).matchAll(COMMENT)]
  return [...plain, ...indented.filter((fence) => isMdx || isContained(fence, rest)), ...colons]
    .filter(({ start }) => !comments.some(({ 0: comment, index }) => index < start && start < index + comment.length))
    .sort((first, second) => first.start - second.start)
}

/** The text with its front matter, fences and comments blanked out, so that offsets hold. */
export function proseOf(markdown: string, isMdx: boolean): string {
  return without(markdown.replace(FRONT_MATTER, blanked), findFences(markdown, isMdx)).replace(COMMENT, blanked)
}

function parse(text: string, disabled: string[]): WrittenFence[] {
  const fences: WrittenFence[] = []
  if (!/```|~~~/.test(text)) return fences
  visitParents(fromMarkdown(text, { extensions: [{ disable: { null: disabled } }] }), 'code', (code) => {
    const { start: { line = 1, column = 1, offset: start = 0 } = {}, end } = code.position ?? {}
    if (!/^[`~]/.test(text.charAt(start))) return
    const source = code.value.replace(/\r\n?/g, '\n')
    fences.push({ source, ...infoOf(code), line, column, start, end: end?.offset ?? start })
  })
  return fences
}

/** Python-Markdown also names a language as `{ .mermaid }`, and Quarto and MyST as `{mermaid}`. */
function infoOf({ lang, meta }: Code): { isMermaid: boolean; meta: string } {
  const info = `${lang ?? ''} ${meta ?? ''}`
  const language = /^(?:\{\s*)?\.?mermaid(?=[\s{}])/i.exec(info)?.[0]
  return { isMermaid: language !== undefined, meta: info.slice(language?.length).trim() }
}

function without(text: string, fences: WrittenFence[]): string {
  const kept = fences.map(
    ({ start, end }, index) => text.slice(fences[index - 1]?.end, start) + blanked(text.slice(start, end)),
  )
  return kept.join('') + text.slice(fences.at(-1)?.end)
}

/** Whether an indented block is inside a container, and so is not code. */
export function isContained({ start }: { start: number }, text: string): boolean {
  const indentOf = (line: string): number => line.replaceAll('\t', '    ').search(/[^\s>]/)
  const [own = '', ...above] = text
    .slice(0, start + 1)
    .split(/\r\n?|\n/)
    .reverse()
  let indent = indentOf(own)
  for (const line of above) {
    if (indentOf(line) < 0 || indentOf(line) >= indent) continue
    if (CONTAINER.test(line)) return true
    indent = indentOf(line)
  }
  return false
}
