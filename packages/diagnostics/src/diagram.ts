import { indentOf, type Place } from './mistake.ts'

export interface Diagram {
  lines: string[]
  /** The lines with front matter, directives and comments blanked out. */
  code: string[]
  /** The lines of the two `---`. */
  frontMatter: { open: number; close: number } | undefined
  /** The line of the keyword. */
  header: number
  /** The keyword without its variants: `flowchart`, `sequence`, `state`… */
  type: string
}

export const LINE_END = /\r\n?|\n/
const DIRECTIVE = /%%\{\s*\w[\s\S]*?(?:\}%%|$)/g
const COMMENT = /^\s*%%[^{]/

/** Tells a diagram's statements from what surrounds them. The diagram need not be valid. */
export function readDiagram(lines: string[]): Diagram {
  const frontMatter = frontMatterOf(lines)
  const code = withoutComments(lines.map((text, line) => (line <= (frontMatter?.close ?? -1) ? blank(text) : text)))
  const header = Math.max(0, code.findIndex(isCode))
  return { lines, code, frontMatter, header, type: typeOf(code[header] ?? '') }
}

export const isCode = (line = ''): boolean => line.trim() !== ''

export const startOf = ({ code }: Diagram, line: number): Place => ({
  line,
  column: isCode(code[line]) ? indentOf(code[line]) : 0,
})

const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

const withoutComments = (lines: string[]): string[] =>
  lines
    .join('\n')
    .replace(DIRECTIVE, blank)
    .split('\n')
    .map((text) => (COMMENT.test(text) ? blank(text) : text))

/** Mermaid allows blank lines, comments and directives above front matter. */
function frontMatterOf(lines: string[]): Diagram['frontMatter'] {
  const open = withoutComments(lines).findIndex(isCode)
  const fence = lines[open]?.replace(/^\uFEFF/, '').trimEnd()
  if (fence?.trim() !== '---') return undefined
  const close = lines.findIndex((text, line) => line > open && text.trimEnd() === fence)
  return close < 0 ? undefined : { open, close }
}

function typeOf(header: string): string {
  const word = /^[a-z][a-z\d]*/i.exec(header.trimStart())?.[0].toLowerCase() ?? ''
  if (word === 'graph' || word === 'swimlane') return 'flowchart'
  return word.startsWith('c4') ? 'c4' : word.replace(/diagram$/, '')
}
