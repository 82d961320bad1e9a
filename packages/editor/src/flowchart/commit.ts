import type { Flowchart } from './model.ts'
import { readFlowchart } from './read.ts'
import { applySplices, type Splice } from './splice.ts'

type Meaning = Pick<Flowchart, 'direction' | 'subgraphs' | 'comments'> & {
  nodes: Omit<Flowchart['nodes'][number], 'mentions'>[]
  links: Omit<Flowchart['links'][number], 'written'>[]
}

const summaryOf = ({ direction, subgraphs, comments, nodes, links }: Meaning): string =>
  JSON.stringify([
    direction,
    subgraphs,
    comments,
    nodes.map(({ id, label, shape, parent }) => JSON.stringify([id, label.text, shape, parent])).sort(),
    links.map((link) => [link.from, link.to, link.name, link.label.text, link.stroke, link.head, link.isTwoWay]),
  ])

/** The edited source, if reading it again shows the intended change and no other. */
export function commit(chart: Flowchart, splices: Splice[], intended: Partial<Meaning>): string | undefined {
  if (chart.unreadLine) return undefined
  const next = readFlowchart(applySplices(chart.source, splices))
  if (!next || next.unreadLine) return undefined
  return summaryOf(next) === summaryOf({ ...chart, ...intended }) ? next.source : undefined
}
