import type { Flowchart, Link, Subgraph } from '../flowchart/index.ts'
import { type Box, borderPoint, boundsOf, centreOf, curveAlong, type Point, type Positions } from './geometry.ts'
import { type Layout, PADDING, type Route, TITLE_HEIGHT, titleWidthOf } from './layout.ts'

/** The layout's boxes with the moved nodes in their places, and the subgraphs drawn around them. */
export function placeBoxes(chart: Flowchart, layout: Layout, positions: Positions): Map<string, Box> {
  const boxes = new Map(layout.boxes)
  for (const { id } of chart.nodes) {
    const box = boxes.get(id)
    if (box && Object.hasOwn(positions, id)) boxes.set(id, { ...box, ...positions[id] })
  }
  const enclose = ({ id, title }: Subgraph): void => {
    chart.subgraphs.filter(({ parent }) => parent === id).forEach(enclose)
    const members = [...chart.nodes, ...chart.subgraphs].filter(({ parent }) => parent === id)
    if (members.every((member) => boxes.get(member.id) === layout.boxes.get(member.id))) return
    const { x, y, width, height } = boundsOf(members.flatMap((member) => boxes.get(member.id) ?? []))
    boxes.set(id, {
      x: x - PADDING,
      y: y - PADDING - TITLE_HEIGHT,
      width: Math.max(width + 2 * PADDING, titleWidthOf(title)),
      height: height + 2 * PADDING + TITLE_HEIGHT,
    })
  }
  chart.subgraphs.filter(({ parent }) => parent === undefined).forEach(enclose)
  return boxes
}

/** Round the top right corner, where other links seldom leave. */
function loopOf({ x, y, width, height }: Box, turn: number): Route {
  const reach = 26 + 14 * turn
  const label = { x: x + width + reach, y: y - reach }
  return { corners: [{ x: x + width * 0.7, y: label.y }, label, { x: label.x, y: y + height * 0.2 }], label }
}

/** A straight way, or a bow if the same two nodes have other links. */
function directOf(from: Point, to: Point, bow: number): Route {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1
  const x = (from.x + to.x) / 2 + ((to.y - from.y) / length) * bow
  const y = (from.y + to.y) / 2 - ((to.x - from.x) / length) * bow
  return { corners: [{ x, y }] }
}

export function placeLink(chart: Flowchart, layout: Layout, boxes: Map<string, Box>, link: Link) {
  const [from, to] = [boxes.get(link.from), boxes.get(link.to)]
  if (!from || !to) return undefined
  const ends = [link.from, link.to].sort().join(' ')
  const twins = chart.links.filter((other) => [other.from, other.to].sort().join(' ') === ends)
  const turn = twins.indexOf(link)
  const bow = (turn - (twins.length - 1) / 2) * (link.from < link.to ? 48 : -48)
  const direct = directOf(borderPoint(from, undefined, centreOf(to)), borderPoint(to, undefined, centreOf(from)), bow)
  const isUnmoved = from === layout.boxes.get(link.from) && to === layout.boxes.get(link.to)
  const { corners, label } = from === to ? loopOf(from, turn) : (isUnmoved && layout.routes.get(link)) || direct
  const shapeOf = (id: string) => chart.nodes.find((node) => node.id === id)?.shape
  const start = borderPoint(from, shapeOf(link.from), corners[0] ?? centreOf(to))
  const end = borderPoint(to, shapeOf(link.to), corners.at(-1) ?? centreOf(from))
  return curveAlong(start, corners, end, label ?? start)
}
