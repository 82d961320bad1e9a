/** What comes before a label that can have more room than the others. A note over two participants cannot grow. */
const BEFORE_LABEL = [
  /^\s*note\s+(?:(?:left|right)\s+of|over)\s[^:,]+:/i,
  /^\s*(?:create\s+)?(?:participant|actor)\s[^:]+?\sas\s/i,
  // A message.
  /^(?!\s*(?:%%|(?:note|create|participant|actor|title|links?|properties|details|box)\s))[^:]*-[->x)|/\\][^:]*:/i,
]
const BLOCK_TITLE = /^\s*(?:loop|alt|else|opt|par(?:_over)?|and|critical|option|break)\s/i

/** The author has chosen how it wraps, or a break could land inside math, markup, a comment or another statement. */
const MUST_STAY = /^\s*:?(?:no)?wrap:|\$\$|`|%%|<(?!br\s*\/?>)[a-z/]|(?<!#\w+);\s*\S|#(?!\w+;)/i
const LINE_BREAK = /<br\s*\/?>/i

const WIDE = '[\\u2e80-\\ud7ff\\uf900-\\uffef]'
const WIDE_CHARACTER = new RegExp(WIDE, 'g')
/** After a space, or between a character of a script without spaces and a letter or number. */
const MAY_BREAK = new RegExp(`(?<=\\s)(?=\\S)|(?<=${WIDE})(?<!\\p{Ps})(?=[\\p{L}\\p{N}])`, 'u')

const lengthOf = (text: string): number => text.trim().replace(WIDE_CHARACTER, '..').length

function wrapLine(line: string, room: number): string[] {
  const lines: string[] = []
  for (const piece of line.trim().split(MAY_BREAK)) {
    const last = lines.at(-1)
    if (last !== undefined && lengthOf(last + piece) <= room) lines[lines.length - 1] = last + piece
    else lines.push(piece)
  }
  return lines.map((each) => each.trim())
}

/** Breaks a label between its words. A line holds `room` characters, or as many as its longest word has. */
function wrapLabel(label: string, room: number): string {
  const lines = label.split(LINE_BREAK)
  const longest = Math.max(room, ...lines.flatMap((line) => line.split(MAY_BREAK).map(lengthOf)))
  return lines.flatMap((line) => wrapLine(line, longest)).join('<br/>')
}

/**
 * Mermaid wraps all labels at one width, and splits a word that is longer. This wraps the labels that hold one of
 * `words` ahead of it and marks them `nowrap:`, so that only their places grow. Each statement stays on its line.
 */
export function withWordsKeptWhole(source: string, words: string[], room: number): string {
  return source.replace(/.+/g, (line) => {
    if (BLOCK_TITLE.test(line)) return line
    const start = BEFORE_LABEL.map((pattern) => pattern.exec(line)?.[0]).find(Boolean)
    const label = start ? line.slice(start.length) : ''
    const needsRoom = words.some((word) => label.includes(word)) && !MUST_STAY.test(label)
    return needsRoom ? `${start}nowrap:${wrapLabel(label, room)}` : line
  })
}

export const isInBlockTitle = (source: string, word: string): boolean =>
  source.split('\n').some((line) => BLOCK_TITLE.test(line) && line.includes(word))
