import { CLOSING_BRACKET, ceilToLayoutUnit, type Piece, shape, widthOf } from '@mermaid-press/typefaces'
import { breakOpportunities } from './breaks.ts'
import { insetOf, marginOf } from './edges.ts'
import { collapsesSpaces, type InlineItem, wraps } from './inline-items.ts'

/** An item, or the part of a text item that is on one line. */
export interface Span {
  item: InlineItem
  pieces: Piece[]
  width: number
}

/** The smallest step along a paragraph: a character, an edge or an atom. */
interface Unit {
  item: InlineItem
  piece?: Piece
  width: number
  /** Whether a line may end before it: always, or only for a word that fits nowhere. */
  breaks?: 'freely' | 'if-forced'
}

type AtomWidth = (item: InlineItem) => number

const sharesFont = (a: InlineItem, b: InlineItem): boolean =>
  a.style.fontSize === b.style.fontSize && a.style.font.faces[0] === b.style.font.faces[0]

function widthOfItem(item: InlineItem, atomWidth: AtomWidth): number {
  if (item.kind === 'atom') return atomWidth(item)
  const side = item.kind === 'open' ? 'left' : 'right'
  return item.kind === 'break' ? 0 : insetOf(item.style, side) + marginOf(item.style, side)
}

/** Kerning reaches into the next text if that has the same font. */
function shapeItem(items: InlineItem[], index: number): readonly Piece[] {
  const item = items[index] as InlineItem
  const next = items.slice(index + 1, index + 5).find(({ text }) => text)
  const follower = next?.kind === 'text' && sharesFont(item, next) ? next.text.charAt(0) : ''
  const { font } = item.style
  return /[ -~]/.test(follower) ? shape(item.text + follower, font).slice(0, -1) : shape(item.text, font)
}

function unitsOf(items: InlineItem[], atomWidth: AtomWidth, canWrap: boolean): Unit[] {
  const whole = items.map(({ text }) => text).join('')
  const opportunities = canWrap ? breakOpportunities(whole) : undefined
  const units: Unit[] = []
  let offset = 0
  let previous: InlineItem | undefined
  const add = (unit: Unit, text: string): void => {
    units.push(unit)
    if (!text) return
    const { style } = unit.item
    if (opportunities && previous && unit.item.kind !== 'break' && wraps(previous.style)) {
      const wordBreak = style.get('word-break')
      const afterKeptSpace = whole[offset - 1] === ' ' && previous.style.get('white-space') === 'break-spaces'
      const isFree = opportunities.has(offset) || afterKeptSpace || (wordBreak === 'break-all' && text !== ' ')
      const mayForce = wordBreak === 'break-word' || style.get('overflow-wrap') !== 'normal'
      // An element's opening edge goes to the next line with its text.
      const first = units[units.findLastIndex(({ item }, at) => at < units.length - 1 && item.kind !== 'open') + 1]
      if (first && (isFree || mayForce)) first.breaks = isFree ? 'freely' : 'if-forced'
    }
    offset += text.length
    previous = unit.item
  }
  for (const [index, item] of items.entries()) {
    if (item.kind !== 'text') add({ item, width: widthOfItem(item, atomWidth) }, item.text)
    else for (const piece of shapeItem(items, index)) add({ item, piece, width: piece.advance }, piece.text)
  }
  return units
}

const hangs = ({ piece, item }: Unit): boolean =>
  piece?.text === ' ' && (collapsesSpaces(item.style) || item.style.get('white-space') === 'pre-wrap')

const canEndLineTrimmed = ({ piece, item, width }: Unit, next: Unit | undefined): boolean =>
  CLOSING_BRACKET.test(piece?.text ?? '') &&
  width === item.style.font.size &&
  wraps(item.style) &&
  (!next?.piece || next.breaks === 'freely')

function toSpans(line: Unit[], wrapped: boolean): Span[] {
  const end = line.findLastIndex((unit) => (unit.piece ? !hangs(unit) : unit.item.kind === 'atom'))
  const spans: Span[] = []
  let span: Span | undefined
  line.forEach(({ item, piece, width }, index) => {
    if (piece && index > end) return
    if (span?.item !== item) {
      span = { item, pieces: [], width }
      spans.push(span)
    }
    if (piece) span.pieces.push(piece)
  })
  const last = spans.findLast(({ pieces }) => pieces.length > 0)
  // The last character no longer kerns with the one that went to the next line.
  if (last && wrapped && !CLOSING_BRACKET.test(last.pieces.at(-1)?.text ?? ''))
    last.pieces = [...shape(last.pieces.map(({ text }) => text).join(''), last.item.style.font)]
  for (const span of spans) if (span.pieces.length > 0) span.width = ceilToLayoutUnit(widthOf(span.pieces))
  return spans
}

/** Fills each line as far as it goes. With `forcing` off, words are kept whole whatever `overflow-wrap` says. */
export function breakLines(items: InlineItem[], room: number, atomWidth: AtomWidth, forcing = true): Span[][] {
  const canWrap = room < Number.POSITIVE_INFINITY && items.some(({ style }) => wraps(style))
  const units = unitsOf(items, atomWidth, canWrap)
  const lines: Span[][] = []
  let start = 0
  while (start < units.length) {
    let [end, width, free, forced, wrapped] = [start, 0, 0, 0, false]
    for (; end < units.length; end++) {
      const unit = units[end] as Unit
      if (end > start && unit.breaks === 'freely') free = end
      if (end > start && unit.breaks && (forcing || unit.item.style.get('overflow-wrap') !== 'break-word')) forced = end
      width += unit.width
      const limit = room + 1 / 64
      if (width > limit && width - unit.width / 2 <= limit && forcing && canEndLineTrimmed(unit, units[end + 1])) {
        width -= unit.width / 2
        if (unit.piece) unit.piece = { ...unit.piece, advance: unit.width / 2 }
      }
      wrapped = width > limit && !hangs(unit) && (free || forced) > 0
      if (wrapped || unit.item.kind === 'break') break
    }
    if (wrapped) end = free || forced
    else for (end++; units[end]?.item.kind === 'close'; ) end++
    lines.push(toSpans(units.slice(start, end), wrapped))
    start = end
  }
  return lines
}

export const lineWidth = (line: Span[]): number => line.reduce((sum, { width }) => sum + width, 0)
