import { type Diagram, startOf } from './diagram.ts'
import { invalidDate } from './meaning.ts'
import type { Mistake, Place } from './mistake.ts'

const OLD_PARSER = /^(?:Error: )?(?:(?:Parse|Lexical) error on line|Parsing failed|No diagram type|Diagrams beginning)/

/** An error with no position, such as Mermaid 12 throws while it draws a diagram that Mermaid 13 has accepted. */
export function unplacedMistake(diagram: Diagram, error: string): Mistake {
  const keyword = startOf(diagram, diagram.header)
  // The line numbers in these messages do not count comments or front matter, so they would mislead.
  if (OLD_PARSER.test(error)) {
    const message = 'This diagram is drawn by Mermaid 12, which cannot read it'
    return { ...keyword, message, hint: 'Look for syntax that is new in Mermaid 13' }
  }
  const message = (error.split('\n')[0] ?? '').replace(/\.$/, '')
  const date = /^Invalid date:\s*(.*)/.exec(message)?.[1]
  const places = (date ? [date] : namesIn(message)).flatMap((name) => placeOfName(diagram, name) ?? [])
  return { ...(places[0] ?? keyword), ...(date ? invalidDate(date) : { message }) }
}

const namesIn = (message: string): string[] =>
  [...message.matchAll(/"([^"]+)"|'([^']+)'|`([^`]+)`|\[([^\]]+)\]|\(([^)"]+)\)/g)].map((groups) =>
    groups.slice(1).join(''),
  )

function placeOfName({ code }: Diagram, name: string): Place | undefined {
  const word = new RegExp(`(?<!\\w)${name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?!\\w)`)
  const line = code.findIndex((text) => word.test(text))
  return line < 0 ? undefined : { line, column: code[line]?.search(word) ?? 0 }
}
