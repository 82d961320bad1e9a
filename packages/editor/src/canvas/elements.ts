import type { Edge, Node } from '@xyflow/react'
import type { Flowchart, FlowNode, Link } from '../flowchart/index.ts'
import type { Box, Point, Positions } from './geometry.ts'
import type { Layout } from './layout.ts'
import { placeBoxes, placeLink } from './place.ts'

export type ShapeElement = Node<{ node: FlowNode }, 'shape'>
export type SubgraphElement = Node<{ title: string }, 'subgraph'>
export type LinkElement = Edge<{ link: Link; path: string; labelAt: Point }, 'link'>

/** Ids that outlast edits to other links. No node's id holds a space. */
export function linkIdsOf({ links }: Flowchart): string[] {
  const counts = new Map<string, number>()
  return links.map(({ from, to }) => {
    const ends = `${from} ${to}`
    counts.set(ends, (counts.get(ends) ?? 0) + 1)
    return `${ends} ${counts.get(ends)}`
  })
}

export function nameOf({ nodes, subgraphs }: Flowchart, id: string): string {
  const name = nodes.find((node) => node.id === id)?.label.text ?? subgraphs.find((each) => each.id === id)?.title
  return name?.replaceAll('\n', ' ') || id
}

const frameOf = ({ x, y, width, height }: Box) => ({ position: { x, y }, width, height, measured: { width, height } })

/** What React Flow is to show. */
export function elementsOf(chart: Flowchart, layout: Layout, positions: Positions, selection: ReadonlySet<string>) {
  const boxes = placeBoxes(chart, layout, positions)
  const nodes: (ShapeElement | SubgraphElement)[] = []
  // A subgraph ends after those within it, and must be painted before them.
  for (const { id, title } of chart.subgraphs.toReversed()) {
    const box = boxes.get(id)
    const inert = { selectable: false, draggable: false, focusable: false, connectable: false, zIndex: -1 }
    if (box) nodes.push({ id, type: 'subgraph', data: { title }, ...frameOf(box), ...inert })
  }
  for (const node of chart.nodes) {
    const { id } = node
    const box = boxes.get(id)
    const state = { selected: selection.has(id), ariaLabel: nameOf(chart, id) }
    if (box) nodes.push({ id, type: 'shape', data: { node }, ...frameOf(box), ...state })
  }
  const edges = linkIdsOf(chart).flatMap((id, index): LinkElement[] => {
    const link = chart.links[index]
    const placed = link && placeLink(chart, layout, boxes, link)
    if (!placed) return []
    const { from: source, to: target, label } = link
    const ariaLabel = `Link from ${nameOf(chart, source)} to ${nameOf(chart, target)}${label.text && `: ${label.text}`}`
    return [{ id, type: 'link', source, target, data: { link, ...placed }, selected: selection.has(id), ariaLabel }]
  })
  return { nodes, edges }
}
