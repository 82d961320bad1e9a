import { type Item, item, withOwnDirection } from '@mermaid-press/drawing'
import { parseColor, translation } from '@mermaid-press/graphics'
import {
  ALIGN_SHARES,
  type BoxFragment,
  borderOf,
  type Element,
  insetOf,
  layOutForeignObject,
  styleOf,
} from '../headless/index.ts'
import type { Flattener } from './index.ts'
import { mathItem } from './math.ts'
import { colorOf } from './paint.ts'
import { lineItem, type Run, unbrokenLines } from './text.ts'
import { imageItem, linked } from './urls.ts'

/** Says an HTML label in SVG: its backgrounds, borders and images, then its text line by line. */
export function htmlItems(holder: Element, flattener: Flattener): Item[] {
  if (holder.querySelector('math')) return [mathItem(holder)]
  const boxes: Item[] = []
  const runs: Run[] = []
  for (const fragment of layOutForeignObject(holder)) {
    const { element, x, y, width } = fragment
    const style = styleOf(element)
    if (style.get('visibility') !== 'visible') continue
    if (fragment.kind === 'text') {
      const paint = { fill: style.get('color'), ...opacityOf(element, holder, 'fill-opacity') }
      if (style.fontSize > 0)
        runs.push({ element, text: fragment.text, x, baseline: y + fragment.ascent, width, paint })
    } else if (width > 0 && fragment.height > 0) {
      addBackground(boxes, fragment, holder)
      boxes.push(...bordersOf(fragment), ...replacedItems(fragment, flattener))
    }
  }
  const lines = unbrokenLines(runs).flatMap((line) => {
    const { element } = line[0] as Run
    const isMarker = element.localName === 'li' && line.length === 1 && /^\W$|^\d+\.$/.test(line[0]?.text ?? '')
    return lineItem(line, isMarker ? 0.5 : (ALIGN_SHARES[styleOf(element).get('text-align')] ?? 0))
  })
  return [...boxes, ...withOwnDirection(lines)]
}

function opacityOf(element: Element, holder: Element, name: string): Item['style'] {
  let opacity = 1
  for (let node: Element | null = element; node && node !== holder; node = node.parentElement) {
    opacity *= Number(styleOf(node).get('opacity'))
  }
  return opacity < 1 ? { [name]: String(opacity) } : {}
}

function addBackground(boxes: Item[], { element, x, y, width, height }: BoxFragment, holder: Element): void {
  const style = styleOf(element)
  const fill = colorOf(style, 'background-color')
  const alpha = parseColor(fill)?.[3]
  if (alpha === 0) return
  const radius = Math.min(style.pixels('border-radius', width) ?? 0, width / 2, height / 2)
  const attributes = { x, y, width, height, rx: radius, ry: radius }
  const faded = opacityOf(element, holder, 'fill-opacity')
  // Mermaid gives an edge's label the same background at several levels.
  const hides = alpha === 1 && !faded['fill-opacity']
  while (hides && JSON.stringify(boxes.at(-1)?.attributes) === JSON.stringify(attributes)) boxes.pop()
  boxes.push(item('rect', { attributes, style: { fill, ...faded } }))
}

function bordersOf({ element, x, y, width, height }: BoxFragment): Item[] {
  const style = styleOf(element)
  const sides = (['top', 'right', 'bottom', 'left'] as const).map((side) => {
    const thickness = borderOf(style, side)
    const pattern = { dashed: thickness * 3, dotted: thickness }[style.get(`border-${side}-style`)]
    const stroke = { stroke: colorOf(style, `border-${side}-color`), 'stroke-width': String(thickness) }
    return { side, thickness, style: pattern ? { ...stroke, 'stroke-dasharray': String(pattern) } : stroke }
  })
  const [top] = sides
  if (top?.thickness && sides.every((side) => JSON.stringify(side.style) === JSON.stringify(top.style))) {
    const half = top.thickness / 2
    const radius = Math.max(0, Math.min(style.pixels('border-radius', width) ?? 0, width / 2, height / 2) - half)
    const box = { x: x + half, y: y + half, width: width - 2 * half, height: height - 2 * half, rx: radius, ry: radius }
    return [item('rect', { attributes: box, style: { fill: 'none', ...top.style } })]
  }
  return sides
    .filter(({ thickness }) => thickness > 0)
    .map(({ side, thickness, style }) => {
      const half = thickness / 2
      const at = { top: y + half, bottom: y + height - half, left: x + half, right: x + width - half }[side]
      const isLevel = side === 'top' || side === 'bottom'
      const attributes = isLevel ? { x1: x, y1: at, x2: x + width, y2: at } : { x1: at, y1: y, x2: at, y2: y + height }
      return item('line', { attributes, style })
    })
}

function replacedItems({ element, ...box }: BoxFragment, flattener: Flattener): Item[] {
  const style = styleOf(element)
  const [x, y] = [box.x + insetOf(style, 'left'), box.y + insetOf(style, 'top')]
  if (element.localName === 'svg')
    return [item('g', { matrix: translation(x, y), children: flattener.itemsOf(element) })]
  if (element.localName !== 'img') return []
  const width = box.x + box.width - insetOf(style, 'right') - x
  const height = box.y + box.height - insetOf(style, 'bottom') - y
  return linked(element.closest('foreignObject a'), imageItem(element, { x, y, width, height }))
}
