import type { Face } from '@mermaid-press/typefaces'
import { floorToLayoutUnit, metricsOf, verticalMetrics } from '@mermaid-press/typefaces'
import type { Style } from '../css/style.ts'
import type { Element } from '../dom/element.ts'
import { insetOf, marginOf } from './edges.ts'
import { type BoxFragment, emptyLayout, type Layout, place } from './fragments.ts'
import type { InlineItem } from './inline-items.ts'
import { lineWidth, type Span } from './line-breaking.ts'

type Reach = [above: number, below: number]

/** How far text reaches from its baseline, with half the leading on each side. */
function reachOf(style: Style, face = style.font.faces[0] as Face): Reach {
  const { ascent, descent, lineGap } = verticalMetrics(face, style.fontSize)
  const stated = style.get('line-height')
  const pixels = stated.endsWith('px') ? Number.parseFloat(stated) : Number(stated) * style.fontSize
  const height = stated === 'normal' ? ascent + descent + lineGap : floorToLayoutUnit(pixels)
  const above = ascent + Math.floor((height - ascent - descent) / 2)
  return [above, height - above]
}

/** How far `vertical-align` lowers a box's baseline from its parent's. */
function lowering(style: Style, parent: Style, [above, below]: Reach): number {
  const { ascent, descent, xHeight } = metricsOf(parent.font)
  switch (style.get('vertical-align')) {
    case 'sub':
      return floorToLayoutUnit(parent.fontSize / 5) + 1
    case 'super':
      return -floorToLayoutUnit(parent.fontSize / 3) - 1
    case 'middle':
      return (above - below - xHeight) / 2
    case 'text-top':
      return above - ascent
    case 'text-bottom':
      return descent - below
    case 'top':
      return above - reachOf(parent)[0]
    case 'bottom':
      return reachOf(parent)[1] - below
    default:
      return -(style.pixels('vertical-align', above + below) ?? 0)
  }
}

export const ALIGN_SHARES: Record<string, number> = { center: 0.5, right: 1, end: 1 }

interface OpenBox {
  style: Style
  baseline: number
  fragment?: BoxFragment
}

export interface LineContext {
  block: Style
  room: number
  /** The inline elements that earlier lines left open. This line updates the list. */
  open: InlineItem[]
  /** With their margins. */
  atoms: Map<Element, Layout>
}

export function layOutLine(spans: Span[], { block, room, open, atoms }: LineContext): Layout {
  const line = emptyLayout(room)
  const stack: OpenBox[] = [{ style: block, baseline: 0 }]
  const top = (): OpenBox => stack.at(-1) as OpenBox
  let [above, below] = reachOf(block)
  const make = (reach: Reach, baseline: number): void => {
    above = Math.max(above, reach[0] - baseline)
    below = Math.max(below, reach[1] + baseline)
  }
  let x = floorToLayoutUnit(Math.max(0, room - lineWidth(spans)) * (ALIGN_SHARES[block.get('text-align')] ?? 0))

  const begin = ({ element, style }: InlineItem, left: number): void => {
    const baseline = top().baseline + lowering(style, top().style, reachOf(style))
    const { ascent, descent } = metricsOf(style.font)
    const y = baseline - ascent - insetOf(style, 'top')
    const height = baseline + descent + insetOf(style, 'bottom') - y
    const fragment: BoxFragment = { kind: 'box', element, x: left, y, width: 0, height }
    line.fragments.push(fragment)
    stack.push({ style, baseline, fragment })
    make(reachOf(style), baseline)
  }
  const end = (right: number): void => {
    const fragment = stack.pop()?.fragment
    if (fragment) fragment.width = right - fragment.x
  }

  for (const item of open) begin(item, x)
  for (const { item, pieces, width } of spans) {
    const { kind, element, style } = item
    const atom = kind === 'atom' && atoms.get(element)
    if (kind === 'open') {
      open.push(item)
      begin(item, x + marginOf(style, 'left'))
    } else if (kind === 'close') {
      open.pop()
      end(x + width - marginOf(style, 'right'))
    } else if (atom) {
      const ascent = atom.lastBaseline ?? atom.height
      const reach: Reach = [ascent, atom.height - ascent]
      const baseline = top().baseline + lowering(style, top().style, reach)
      make(reach, baseline)
      place(line, atom, x, baseline - ascent)
    } else if (kind === 'text') {
      const { baseline } = top()
      const { ascent, descent } = metricsOf(style.font)
      const text = pieces.map((piece) => piece.text).join('')
      line.fragments.push({ kind, element, text, x, y: baseline - ascent, width, height: ascent + descent, ascent })
      const faces = style.get('line-height') === 'normal' ? new Set(pieces.map(({ face }) => face)) : []
      for (const face of faces) make(reachOf(style, face), baseline)
    }
    x += width
  }
  while (stack.length > 1) end(x)

  for (const fragment of line.fragments) fragment.y += above
  return { ...line, height: above + below, firstBaseline: above, lastBaseline: above }
}
