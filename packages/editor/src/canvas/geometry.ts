export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

export type Box = Point & Size

/** The top left corners of the nodes that have been moved by hand, by id. */
export type Positions = Record<string, Point>

export const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 })

export function boundsOf(boxes: Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x))
  const y = Math.min(...boxes.map((box) => box.y))
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y
  return { x, y, width, height }
}

/** Where the line from a shape's centre towards a point leaves the shape. */
export function borderPoint(box: Box, shape: string | undefined, towards: Point): Point {
  const centre = centreOf(box)
  const [dx, dy] = [towards.x - centre.x, towards.y - centre.y]
  const [across, down] = [Math.abs(dx) / (box.width / 2 + 2), Math.abs(dy) / (box.height / 2 + 2)]
  let reach = Math.max(across, down)
  if (shape === 'diam') reach = across + down
  if (['circle', 'dbl-circ', 'ellipse', 'cloud'].includes(shape ?? '')) reach = Math.hypot(across, down)
  return reach ? { x: centre.x + dx / reach, y: centre.y + dy / reach } : centre
}

const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })

/** A path that rounds one corner or more, and its point at the corner nearest to `near`. */
export function curveAlong(start: Point, corners: Point[], end: Point, near: Point): { path: string; labelAt: Point } {
  const distance = ({ x, y }: Point): number => Math.hypot(x - near.x, y - near.y)
  const nearest = Math.min(...corners.map(distance))
  let [path, from, labelAt] = [`M${start.x} ${start.y}`, start, near]
  for (const [index, corner] of corners.entries()) {
    const next = corners[index + 1]
    const to = next ? between(corner, next) : end
    path += `Q${corner.x} ${corner.y} ${to.x} ${to.y}`
    if (distance(corner) === nearest) labelAt = between(corner, between(from, to))
    from = to
  }
  return { path, labelAt }
}
