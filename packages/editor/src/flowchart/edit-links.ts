import { writeArrow } from './arrow.ts'
import { commit } from './commit.ts'
import { tidy, writeLabel } from './label.ts'
import type { Direction, Flowchart, Line, Link } from './model.ts'
import { rewriteChain } from './rewrite-chain.ts'
import { appendStatement, replace, textAt } from './splice.ts'

function change(chart: Flowchart, link: Link, arrow: string, to: Partial<Link>): string | undefined {
  const splice = rewriteChain(chart, link.written.chain, {
    arrowOf: (each) => (each === link ? arrow : textAt(chart.source, each.written.arrow)),
    keeps: () => true,
  })
  return commit(chart, [splice], { links: chart.links.with(chart.links.indexOf(link), { ...link, ...to }) })
}

export function connect(chart: Flowchart, from: string, to: string): string | undefined {
  const label = { text: '', isFormatted: false }
  const link = { from, to, label, stroke: 'normal', head: '>', isTwoWay: false } as const
  return commit(chart, [appendStatement(chart, `${from} --> ${to}`)], { links: [...chart.links, link] })
}

/** Empty text takes the label away. */
export function labelLink(chart: Flowchart, index: number, typed: string): string | undefined {
  const { source, links } = chart
  const link = links[index]
  const text = tidy(typed)
  if (!link) return undefined
  if (text === link.label.text) return source
  const { arrow } = link.written
  const label = text && writeLabel(text, arrow.label && textAt(source, arrow.label))
  const written =
    label && arrow.label && !arrow.isInline
      ? source.slice(arrow.start, arrow.label.start) + label + source.slice(arrow.label.end, arrow.end)
      : writeArrow(arrow, label)
  return change(chart, link, written, { label: { text, isFormatted: false } })
}

export function styleLink(chart: Flowchart, index: number, style: Partial<Line>): string | undefined {
  const link = chart.links[index]
  if (!link) return undefined
  const { arrow } = link.written
  const stroke = style.stroke ?? link.stroke
  const head = stroke === 'invisible' ? '' : (style.head ?? link.head)
  const line = { stroke, head, isTwoWay: head !== '' && (style.isTwoWay ?? link.isTwoWay) }
  const label = arrow.label ? textAt(chart.source, arrow.label) : ''
  // Each kind of line ends its label at another character.
  const needsQuotes = arrow.isInline && /^[^"]*(?:[.=]|--|[[\](){}|])[^"]*$/.test(label)
  return change(chart, link, writeArrow({ ...arrow, ...line }, needsQuotes ? `"${label}"` : label), line)
}

export function setDirection(chart: Flowchart, direction: Direction): string | undefined {
  const span = chart.directionSpan
  if (direction === chart.direction) return chart.source
  const space = /\s/.test(chart.source.charAt(span.start - 1)) ? '' : ' '
  return commit(chart, [replace(span, space + (direction === 'TB' ? 'TD' : direction))], { direction })
}
