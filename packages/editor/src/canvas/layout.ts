import { Graph, layout } from '@dagrejs/dagre'
import type { Direction, Flowchart, Link } from '../flowchart/index.ts'
import type { Box, Point, Size } from './geometry.ts'
import { nodeSize, textSize } from './measure.ts'

export const PADDING = 16
export const TITLE_HEIGHT = 22

/** The way that a link takes between its ends. */
export interface Route {
  corners: Point[]
  label?: Point
}

export interface Layout {
  boxes: Map<string, Box>
  routes: Map<Link, Route>
}

type SizedLayout = Layout & Size

export const titleWidthOf = (title: string): number => textSize(title.replaceAll('\n', ' ')).width + 2 * PADDING

function copyInto(target: Layout, block: Layout, by: Point): void {
  const moved = <T extends Point>(point: T): T => ({ ...point, x: point.x + by.x, y: point.y + by.y })
  for (const [id, box] of block.boxes) target.boxes.set(id, moved(box))
  for (const [link, { corners, label }] of block.routes) {
    target.routes.set(link, { corners: corners.map(moved), label: label && moved(label) })
  }
}

/** Lays out what is directly in one subgraph. A subgraph within it is laid out first, and counts as one box. */
function layOutWithin(chart: Flowchart, parent: string | undefined, direction: Direction): SizedLayout {
  const graph = new Graph({ multigraph: true }).setGraph({ rankdir: direction, nodesep: 28, ranksep: 48 })
  // Keys of our own: dagre keeps ids in plain objects.
  const keys = new Map<string, string>()
  const members: { id: string; key: string; size: Size; block?: SizedLayout }[] = []
  const add = (id: string, size: Size, block?: SizedLayout): void => {
    const key = `n${members.length}`
    members.push({ id, key, size, block })
    for (const each of [id, ...(block?.boxes.keys() ?? [])]) keys.set(each, key)
    graph.setNode(key, { ...size })
  }
  for (const node of chart.nodes) if (node.parent === parent) add(node.id, nodeSize(node))
  for (const subgraph of chart.subgraphs.filter((each) => each.parent === parent)) {
    const block = layOutWithin(chart, subgraph.id, subgraph.direction ?? direction)
    const width = Math.max(block.width + 2 * PADDING, titleWidthOf(subgraph.title))
    add(subgraph.id, { width, height: block.height + 2 * PADDING + TITLE_HEIGHT }, block)
  }
  const result: Layout = { boxes: new Map(), routes: new Map() }
  if (!members.length) return { ...result, width: 0, height: 0 }

  const edges = chart.links.flatMap((link, index) => {
    const [v, w] = [keys.get(link.from), keys.get(link.to)]
    return v && w && v !== w ? [{ link, edge: { v, w, name: `e${index}` } }] : []
  })
  for (const { link, edge } of edges) {
    graph.setEdge(edge, link.label.text ? { ...textSize(link.label.text), labelpos: 'c' } : {})
  }
  layout(graph)

  for (const { id, key, size, block } of members) {
    const centre: Point = graph.node(key)
    const box = { ...size, x: centre.x - size.width / 2, y: centre.y - size.height / 2 }
    result.boxes.set(id, box)
    if (block) copyInto(result, block, { x: box.x + PADDING, y: box.y + PADDING + TITLE_HEIGHT })
  }
  for (const { link, edge } of edges) {
    const { points, x, y }: Point & { points: Point[] } = graph.edge(edge)
    result.routes.set(link, { corners: points.slice(1, -1), label: link.label.text ? { x, y } : undefined })
  }
  const { width = 0, height = 0 }: Partial<Size> = graph.graph()
  return { ...result, width, height }
}

export const layOut = (chart: Flowchart): Layout => layOutWithin(chart, undefined, chart.direction)
