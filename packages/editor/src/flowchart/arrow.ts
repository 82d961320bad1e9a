import { readLabel } from './label.ts'
import type { Arrow, Head, Line, Stroke, Word } from './model.ts'
import { LABEL } from './read-mention.ts'
import type { Scanner } from './scanner.ts'

const WHOLE = /[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?)|~~~+/y
const INLINE = [
  { open: /[xo<]?--/y, label: /(?:"[^"]*")?.*?(?=\s*[xo<]?--)/sy },
  { open: /[xo<]?==/y, label: /(?:"[^"]*")?[^=]*?(?=\s*[xo<]?==)/y },
  { open: /[xo<]?-\./y, label: /(?:"[^"]*")?[^.]*?(?=\s*[xo<]?-?\.+-)/y },
]
const TAILS = { '': '', '>': '<', x: 'x', o: 'o' }

function strokeOf(token: string): Stroke {
  if (token.includes('.')) return 'dotted'
  if (token.includes('=')) return 'thick'
  return token.includes('~') ? 'invisible' : 'normal'
}

function lineOf(first: string, last: string): Line & { length: number } {
  const head = (/[>xo]$/.exec(last)?.[0] ?? '') as Head
  const stroke = strokeOf(last)
  const shaft = last.replace(stroke === 'dotted' ? /[^.]/g : /[<>xo]/g, '').length
  const length = stroke === 'dotted' ? shaft : shaft - (head ? 1 : 2)
  return { stroke, head, length, isTwoWay: head !== '' && first.startsWith(TAILS[head]) }
}

const labelOf = ({ value, start, end }: Word): Arrow['label'] => ({ ...readLabel(value), start, end })

function readWhole(scanner: Scanner): Arrow | undefined {
  const token = scanner.take(WHOLE)
  if (!token) return undefined
  const piped = scanner.take(/\s*\|/y) && scanner.take(LABEL)
  if (piped && !scanner.takeText('|')) return undefined
  const label = piped && labelOf(piped)
  return { ...lineOf(token.value, token.value), start: token.start, end: scanner.at, label, isInline: false }
}

function readInline(scanner: Scanner): Arrow | undefined {
  const form = INLINE.find(({ open }) => scanner.peek(open))
  const open = form && scanner.take(form.open)
  const label = open && scanner.take(/\s*/y) && scanner.take(form.label)
  const close = label && scanner.take(/\s*/y) && scanner.take(WHOLE)
  if (!close) return undefined
  return {
    ...lineOf(open.value, close.value),
    start: open.start,
    end: close.end,
    label: labelOf(label),
    isInline: true,
  }
}

export function readArrow(scanner: Scanner): Arrow | undefined {
  scanner.take(/\s*/y)
  const name = scanner.take(/[^\s"[\](){}|@]+@(?![{"])\s*/y)
  const arrow = scanner.peek(WHOLE) ? readWhole(scanner) : readInline(scanner)
  return arrow && { ...arrow, name: name && { ...name, value: name.value.trim().slice(0, -1) } }
}

/** `label` is as it is written, with any quotes. */
export function writeArrow({ stroke, head, isTwoWay, length, isInline }: Omit<Arrow, 'start' | 'end'>, label = '') {
  const piped = label && `|${label}|`
  if (stroke === 'invisible') return `${'~'.repeat(length + 2)}${piped}`
  const tail = isTwoWay ? TAILS[head] : ''
  const dash = stroke === 'thick' ? '=' : '-'
  const shaft = stroke === 'dotted' ? `${'.'.repeat(length)}-${head}` : `${dash.repeat(length + 1)}${head || dash}`
  if (!label || !isInline) return `${tail}${stroke === 'dotted' ? '-' : ''}${shaft}${piped}`
  return `${tail}${stroke === 'dotted' ? '-.' : dash + dash} ${label} ${shaft}`
}
