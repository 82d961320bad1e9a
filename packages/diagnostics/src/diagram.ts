import { indentOf, type Place } from './mistake.ts'

/** Text, and for each of its characters the offset in the source that it came from. */
interface Traced {
  text: string
  origins: number[]
}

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
  /** What Mermaid hands to the type's parser, whose positions count in it. */
  parsed: string
  placeOf(parsedOffset: number): Place
}

export const LINE_END = /\r\n?|\n/
const FRONT_MATTER = /^(\s*?)^([^\S\n]*)---[^\S\n]*\n(?:[\s\S]*?\n)??\2---[^\S\n]*$/my
const DIRECTIVE = /%%\{\s*\w[\s\S]*?(?:\}%%|$)/g
const COMMENT = /^\s*%%(?!\{)[^\n]+\n?/gm

/** Retraces Mermaid's preprocessing, so that a parser's position leads back to what was typed. */
export function readDiagram(lines: string[]): Diagram {
  const text = lines.join('\n')
  FRONT_MATTER.lastIndex = 0
  const front = FRONT_MATTER.exec(text)
  const whole = { text, origins: Array.from({ length: text.length }, (_, offset) => offset) }
  const body = replace(
    replace(whole, new RegExp(`^[^]{${front?.[0].length ?? 0}}${front ? '\\s*\\n' : ''}`, 'g')),
    DIRECTIVE,
  )
  const cleaned = replace(replace(body, COMMENT), /^\s+/g)

  const kept = new Set(cleaned.origins)
  const code = text.replace(/[^\n]/g, (character, offset) => (kept.has(offset) ? character : ' ')).split('\n')
  const header = Math.max(0, code.findIndex(isCode))
  const type = typeOf(cleaned.text)
  const { text: parsed, origins } = forParser(type === 'agentflow' ? body : cleaned, type)
  const last = Math.max(0, code.findLastIndex(isCode))
  const end = { line: last, column: code[last]?.trimEnd().length ?? 0 }

  return {
    lines,
    code,
    frontMatter: front ? { open: lineCount(front[1] ?? '') - 1, close: lineCount(front[0]) - 1 } : undefined,
    header,
    type,
    parsed,
    placeOf(parsedOffset) {
      if (!parsed.slice(parsedOffset).trim()) return end
      const before = text.slice(0, origins[parsedOffset])
      return { line: lineCount(before) - 1, column: before.length - before.lastIndexOf('\n') - 1 }
    },
  }
}

export const isCode = (line = ''): boolean => line.trim() !== ''

export const startOf = ({ code }: Diagram, line: number): Place => ({
  line,
  column: isCode(code[line]) ? indentOf(code[line]) : 0,
})

const lineCount = (text: string): number => text.split('\n').length

function typeOf(text: string): string {
  const word = /^[a-z][a-z\d]*/i.exec(text)?.[0].toLowerCase() ?? ''
  if (word === 'graph' || word === 'swimlane') return 'flowchart'
  return word.startsWith('c4') ? 'c4' : word.replace(/diagram$/, '')
}

function forParser(traced: Traced, type: string): Traced {
  let result = traced
  for (const style of [/style.*:\S*#.*;/g, /classDef.*:\S*#.*;/g]) {
    result = replace(result, style, (found) => found.slice(0, -1))
  }
  result = replace(result, /#\w+;/g, (found) => `ﬂ°${/^#\d+;/.test(found) ? '°' : ''}${found.slice(1, -1)}¶ß`)
  result = replace(result, /<\w[^>]*>/g, (tag) => tag.replace(/="([^"]*)"/g, "='$1'"))
  result = { text: `${result.text}\n`, origins: result.origins }
  if (type === 'flowchart') return replace(result, /(?<=\})\s*\n/g, () => '\n')
  if (type === 'agentflow') return replace(result, /(?<=\})[^\S\n]+(?=\n)/g)
  return type === 'sankey' ? replace(result, /(?<=\n)\n+/g) : result
}

function replace({ text, origins }: Traced, pattern: RegExp, by: (found: string) => string = () => ''): Traced {
  const parts: number[][] = []
  let done = 0
  const replaced = text.replace(pattern, (found: string, offset: number) => {
    const replacement = by(found)
    const originOf = (_: unknown, index: number): number => origins[offset + Math.min(index, found.length - 1)] ?? 0
    parts.push(origins.slice(done, offset), Array.from({ length: replacement.length }, originOf))
    done = offset + found.length
    return replacement
  })
  return { text: replaced, origins: [...parts, origins.slice(done)].flat() }
}
