import type { Document, LineCounter, YAMLError } from 'yaml'
import { yaml } from '../lazy.ts'
import type { Dialect } from './scalars.ts'

export interface Syntax {
  parsed: Document.Parsed
  lineCounter: LineCounter
  /** The first mistake. Its offset counts in the text that was given. */
  error: YAMLError | undefined
}

/** Deeper than any key of a real file. */
const INDENT = ' '.repeat(200)
/** Each line takes another parse, and a quote that is never closed would take them all. */
const MOST_INDENTED_LINES = 200

/** Parses YAML, and forgives what MkDocs's parser does. Every value stays on its line. */
export function parseSyntax(text: string, dialect: Dialect): Syntax {
  const first = parseOnce(text)
  if (dialect === 'own') return first
  // MkDocs does not mind how the later lines of a quoted string or of a `[…]` list are indented.
  let [current, indented] = [first, text]
  for (let round = 0; current.error && round < MOST_INDENTED_LINES; round++) {
    const start = lineAfterCut(current, indented)
    if (start === undefined) break
    indented = indented.slice(0, start) + INDENT + indented.slice(start)
    current = parseOnce(indented)
  }
  return current.error ? first : current
}

function parseOnce(text: string): Syntax {
  const lineCounter = new (yaml().LineCounter)()
  const settings = { lineCounter, prettyErrors: false, uniqueKeys: false, resolveKnownTags: false }
  const parsed = yaml().parseDocument(text, settings)
  // `"x"# comment` can mean only one thing.
  const error = parsed.errors.find(({ message }) => !message.startsWith('Comments must be separated'))
  return { parsed, lineCounter, error }
}

/** Where the line starts whose indent made the parser end a string or a list early. */
function lineAfterCut({ parsed }: Syntax, text: string): number | undefined {
  const cuts = parsed.errors.filter(({ message }) => /^Missing closing|must be sufficiently indented/.test(message))
  if (cuts.length === 0) return undefined
  const offset = Math.min(...cuts.map(({ pos }) => pos[0]))
  const next = offset + text.slice(offset).search(/\S/)
  const start = text.lastIndexOf('\n', next) + 1
  return next >= offset && !text.startsWith(INDENT, start) ? start : undefined
}
