import type { ClientRect, Point, Rect } from '@mermaid-press/graphics'
import { parseOutline, pathLength, pointAtLength } from '@mermaid-press/graphics'
import { boundingBox, clientRectOfSvg } from '../svg/bounds.ts'
import { pathDataOf } from '../svg/shapes.ts'
import { textLength } from '../svg/text.ts'
import { screenMatrix, viewBoxOf } from '../svg/viewport.ts'
import { Element } from './element.ts'

/** Chromium keeps SVG geometry in single precision, and a layout can tip on the last digit. */
export class SVGElement extends Element {
  get ownerSVGElement(): Element | null {
    return this.parentElement?.closest('svg') ?? null
  }
  get viewBox(): { baseVal: Rect } {
    return { baseVal: viewBoxOf(this) ?? { x: 0, y: 0, width: 0, height: 0 } }
  }
  get clientWidth(): number {
    return Math.round(this.getBoundingClientRect().width)
  }
  get clientHeight(): number {
    return Math.round(this.getBoundingClientRect().height)
  }

  /** Has no `left` or `top`: Mermaid tells a box from a client rectangle by them. */
  getBBox(): Rect {
    const { x, y, width, height } = boundingBox(this)
    return { x: Math.fround(x), y: Math.fround(y), width: Math.fround(width), height: Math.fround(height) }
  }
  getBoundingClientRect(): ClientRect {
    return clientRectOfSvg(this)
  }
  getComputedTextLength(): number {
    return Math.fround(textLength(this))
  }
  getTotalLength(): number {
    return Math.fround(pathLength(pathDataOf(this)))
  }
  getPointAtLength(length: number): Point {
    const { x, y } = pointAtLength(parseOutline(pathDataOf(this)), length)
    return { x: Math.fround(x), y: Math.fround(y) }
  }
  getScreenCTM(): Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number> {
    const [a, b, c, d, e, f] = screenMatrix(this)
    return { a, b, c, d, e, f }
  }
}
