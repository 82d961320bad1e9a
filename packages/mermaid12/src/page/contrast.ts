import {
  BACKDROPS,
  contrastRatio,
  isDarkColor,
  MINIMUM_CONTRAST,
  type Mode,
  over,
  type Rgba,
  readableOn,
} from '@mermaid-press/figure'

interface Shape {
  element: SVGGeometryElement
  box: DOMRect
  fill: Rgba
}

/** On a dark ground, recolours each label that cannot be read on what lies behind it. `svg` must be laid out. */
export function mendContrast(svg: Element, place: Element, backdrop: string | undefined, mode: Mode): void {
  const ground = backdrop ? toRgba(backdrop) : paintBackgrounds(place.parentElement, null, toRgba(BACKDROPS[mode]))
  if (!isDarkColor(ground) && (backdrop || mode === 'light')) return

  const shapes: Shape[] = []
  const mends: [SVGElement, string, string][] = []
  // Document order is the order of painting, so the shapes met so far are those behind.
  for (const element of svg.querySelectorAll<SVGElement>(':not(style,title,desc,:is(defs,marker,symbol,clipPath) *)')) {
    const style = getComputedStyle(element)
    if (element instanceof SVGGeometryElement) {
      const fill = toRgba(style.fill, Number(style.fillOpacity) * opacityOf(element, svg))
      if (fill[3] > 0) shapes.push({ element, fill, box: element.getBoundingClientRect() })
      continue
    }
    const point = middleOfText(element)
    if (!point) continue
    const painted = shapes
      .filter((shape) => covers(shape, point))
      .reduce((below, { fill }) => over(fill, below), ground)
    const holder = element.closest('foreignObject')
    const behind = holder ? paintBackgrounds(element, holder, painted) : painted
    const property = holder ? 'color' : 'fill'
    if (contrastRatio(toRgba(style[property]), behind) < MINIMUM_CONTRAST)
      mends.push([element, property, readableOn(behind)])
    // A child that reads well must not inherit its parent's new colour.
    else if (mends.some(([mended]) => mended.contains(element))) mends.push([element, property, style[property]])
  }
  for (const [{ style }, property, color] of mends) style.setProperty(property, color, 'important')
}

function middleOfText(element: Element): DOMPoint | undefined {
  const text = [...element.childNodes].find((node) => node instanceof Text && node.data.trim())
  if (!text) return
  const range = new Range()
  range.selectNode(text)
  const { x, y, width, height } = range.getBoundingClientRect()
  return width > 0 ? new DOMPoint(x + width / 2, y + height / 2) : undefined
}

function covers({ element, box }: Shape, point: DOMPoint): boolean {
  if (point.x < box.left || point.x > box.right || point.y < box.top || point.y > box.bottom) return false
  return element.isPointInFill(point.matrixTransform(element.getScreenCTM()?.inverse()))
}

function opacityOf(element: Element | null, svg: Element): number {
  return element && element !== svg
    ? Number(getComputedStyle(element).opacity) * opacityOf(element.parentElement, svg)
    : 1
}

/** `ground` with the CSS backgrounds of `element` and its ancestors inside `outer` painted on it. */
function paintBackgrounds(element: Element | null, outer: Element | null, ground: Rgba): Rgba {
  if (!element || element === outer) return ground
  return over(toRgba(getComputedStyle(element).backgroundColor), paintBackgrounds(element.parentElement, outer, ground))
}

const colors = new Map<string, Uint8ClampedArray>()
let canvas: OffscreenCanvasRenderingContext2D | null | undefined

/** A canvas reads every notation of colour. What is no colour, such as `none` or a gradient, comes out clear. */
function toRgba(color: string, opacity = 1): Rgba {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
  if (canvas && !colors.has(color)) {
    canvas.clearRect(0, 0, 1, 1)
    canvas.fillStyle = '#0000'
    canvas.fillStyle = color
    canvas.fillRect(0, 0, 1, 1)
    colors.set(color, canvas.getImageData(0, 0, 1, 1).data)
  }
  const [red = 0, green = 0, blue = 0, alpha = 0] = colors.get(color) ?? []
  return [red, green, blue, (alpha / 255) * opacity]
}
