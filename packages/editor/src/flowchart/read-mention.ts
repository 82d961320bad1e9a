import { isMap, isNode, isScalar, parseDocument } from 'yaml'
import { readLabel } from './label.ts'
import type { Body, Data, Mention, Word } from './model.ts'
import type { Scanner } from './scanner.ts'
import { BRACKETS } from './shapes.ts'

export const ID = /(?:[\p{L}\d!#$%&'*+.`?\\_/]|-(?![>\-.])|:(?!::))+/uy
export const LABEL = /(?:"[^"]*")?[^"[\](){}|]*/y
const SLANTED_LABEL = /(?:"[^"]*")?[^[\](){}]*?(?=[/\\]\])/y
const ELLIPSE_LABEL = /(?:"[^"]*")?[^[\](){}]*?(?=-\))/y
const KEYWORD = /(?:end|subgraph|graph|flowchart|style|linkStyle|classDef|class|interpolate)\b/y

function labelPatternOf(open: string): RegExp {
  if (open === '(-') return ELLIPSE_LABEL
  return open === '[/' || open === '[\\' ? SLANTED_LABEL : LABEL
}

function readBody(scanner: Scanner): Body | undefined {
  const start = scanner.at
  for (const [shape, [open, close]] of BRACKETS) {
    const body = scanner.attempt(() => {
      const word = scanner.takeText(open) ? scanner.take(labelPatternOf(open)) : undefined
      if (!word?.value || !scanner.takeText(close)) return undefined
      return { start, end: scanner.at, shape, label: { ...readLabel(word.value), start: word.start, end: word.end } }
    })
    if (body) return body
  }
  return undefined
}

function readData(scanner: Scanner): Data | undefined {
  const word = scanner.take(/@\{(?:"[^"]*"|[^}"])*\}/y)
  if (!word) return undefined
  // Mermaid reads one line as a flow map, and several as a block.
  const yaml = /[\r\n]/.test(word.value) ? `  ${word.value.slice(2, -1)}` : ` ${word.value.slice(1)}`
  const { contents, errors } = parseDocument(yaml)
  if (errors.length || !isMap(contents)) return undefined
  const fields = new Map<string, Word>()
  for (const { key, value } of contents.items) {
    if (!isScalar(key) || !isNode(value)) return undefined
    const [from, to] = value.range
    const end = word.start + from + yaml.slice(from, to).trimEnd().length
    fields.set(String(key.value), {
      start: word.start + from,
      end,
      value: isScalar(value) ? `${value.value ?? ''}` : '',
    })
  }
  return { start: word.start, end: word.end, fields }
}

export function readMention(scanner: Scanner): Mention | undefined {
  const id = scanner.peek(KEYWORD) ? undefined : scanner.take(ID)
  if (!id) return undefined
  const body = readBody(scanner)
  if (scanner.takeText(':::') && !scanner.take(ID)) return undefined
  const data = scanner.attempt(() => readData(scanner))
  return { id: id.value, start: id.start, end: scanner.at, body, data }
}
