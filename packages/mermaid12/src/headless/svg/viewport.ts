import type { Rect } from '@mermaid-press/graphics'
import {
  about,
  fitViewBox,
  IDENTITY,
  type Matrix,
  multiply,
  PAGE_WIDTH,
  parseTransform,
  toPixels,
  translation,
  words,
} from '@mermaid-press/graphics'
import { styleOf } from '../css/cascade.ts'
import type { Element } from '../dom/element.ts'
import { SVG_NAMESPACE } from '../dom/namespaces.ts'

export interface Size {
  width: number
  height: number
}

export const isOutermost = (svg: Element): boolean =>
  svg.parentElement?.namespaceURI !== SVG_NAMESPACE || svg.parentElement.localName === 'foreignObject'

export function viewBoxOf(svg: Element): Rect | undefined {
  const numbers =
    svg
      .getAttribute('viewBox')
      ?.match(/[^\s,]+/g)
      ?.map(Number) ?? []
  const [x = 0, y = 0, width = -1, height = -1] = numbers
  return numbers.every(Number.isFinite) && width >= 0 && height >= 0 ? { x, y, width, height } : undefined
}

/** The room that an `<svg>` takes. */
export function viewportOf(svg: Element): Size {
  if (!isOutermost(svg)) return { width: lengthOf(svg, 'width', '100%'), height: lengthOf(svg, 'height', '100%') }
  const style = styleOf(svg)
  const given = (name: string, whole?: number): number | undefined =>
    style.pixels(name, whole) ?? toPixels(svg.getAttribute(name) ?? '', style.fontSize, whole)
  const box = viewBoxOf(svg)
  const ratio = box?.width && box.height ? box.width / box.height : undefined
  const height = given('height')
  const wanted = given('width', PAGE_WIDTH) ?? (ratio ? (height ? height * ratio : PAGE_WIDTH) : 300)
  const width = Math.min(wanted, style.pixels('max-width', PAGE_WIDTH) ?? wanted)
  return { width, height: height ?? (ratio ? width / ratio : 150) }
}

/** What percentages in an element's attributes are shares of. */
function referenceSize(element: Element): Size {
  let svg = element.parentElement
  while (svg && svg.localName !== 'svg') svg = svg.parentElement
  return svg ? (viewBoxOf(svg) ?? viewportOf(svg)) : { width: 0, height: 0 }
}

export function resolveLength(element: Element, text: string, axis: keyof Size): number | undefined {
  const plain = Number(text)
  if (text && Number.isFinite(plain)) return plain
  return toPixels(text, styleOf(element).fontSize, text.endsWith('%') ? referenceSize(element)[axis] : undefined)
}

/** A length attribute in user units. One that is absent or wrong is 0. */
export const lengthOf = (element: Element, name: string, fallback = '0'): number =>
  resolveLength(element, element.getAttribute(name) ?? fallback, axisOf(name)) ?? 0

export const axisOf = (name: string): keyof Size => (name === 'height' || name.includes('y') ? 'height' : 'width')

/** From the coordinates inside an `<svg>` to those of a viewport of this size. */
export function viewBoxMatrix(svg: Element, size: Size): Matrix {
  const box = viewBoxOf(svg)
  if (!box?.width || !box.height) return IDENTITY
  return fitViewBox(box, size, svg.getAttribute('preserveAspectRatio') ?? '')
}

const ORIGINS: Record<string, string> = { left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }

/** From an element's own coordinates to its parent's. */
export function localMatrix(element: Element): Matrix {
  const { own } = styleOf(element)
  let matrix = parseTransform(own.transform ?? element.getAttribute('transform'))
  if (own.scale) matrix = multiply(parseTransform(`scale(${own.scale})`), matrix)
  if (own['transform-origin'] && matrix !== IDENTITY) {
    const [x = '0', y = '50%'] = words(own['transform-origin']).map((word) => ORIGINS[word] ?? word)
    matrix = about(matrix, resolveLength(element, x, 'width') ?? 0, resolveLength(element, y, 'height') ?? 0)
  }
  if (element.localName !== 'svg') return matrix
  if (!isOutermost(element)) matrix = multiply(matrix, translation(lengthOf(element, 'x'), lengthOf(element, 'y')))
  return multiply(matrix, viewBoxMatrix(element, viewportOf(element)))
}

/** From an element's own coordinates to those of the page. */
export function screenMatrix(element: Element): Matrix {
  const parent = element.parentElement
  const outer = parent?.namespaceURI === SVG_NAMESPACE ? screenMatrix(parent) : translation(8, 8)
  return multiply(outer, localMatrix(element))
}
