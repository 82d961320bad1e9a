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

/** A path from the first point to the last that rounds the corners between. */
export function curveAlong(points: Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const next = points[index + 1]
    if (index === 0) return `M${x} ${y}`
    if (!next) return `L${x} ${y}`
    const isLastCorner = index === points.length - 2
    return `Q${x} ${y} ${isLastCorner ? `${next.x} ${next.y}` : `${(x + next.x) / 2} ${(y + next.y) / 2}`}`
  })
  return steps.join('')
}
