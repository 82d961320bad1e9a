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
import {
  IDENTITY,
  type Matrix,
  mapPoint,
  multiply,
  normalizeColor,
  pointAtLength,
  type Rect,
  totalLength,
} from '@mermaid-press/headless'
import { faded, Ground, outlineOf, toRgba } from './ground.ts'
import type { Item, Picture } from './item.ts'

const BLACK: Rgba = [0, 0, 0, 1]
/** Pages differ a little from the one that we assume. */
const ENOUGH = MINIMUM_CONTRAST * 1.03
/** Below this, a line is all but lost. */
const FAINT = 2

/** On a dark page or backdrop, recolours each label and arrow that cannot be made out on what lies behind it. */
export function mendContrast({ items, backdrop }: Picture, mode: Mode): void {
  const base = over(toRgba(backdrop) ?? [0, 0, 0, 0], toRgba(BACKDROPS[mode]) as Rgba)
  if (mode === 'light' && !isDarkColor(base)) return
  const ground = new Ground(base)
  const visit = (each: Item, outer: Matrix, outerOpacity: number): void => {
    const matrix = multiply(outer, each.matrix ?? IDENTITY)
    const opacity = outerOpacity * Number(each.style.opacity ?? 1)
    if (each.box) mendLabel(each, behind(each.box, matrix, ground), opacity)
    else if (each.tag === 'foreignObject') return
    else if (each.children.length > 0) for (const child of each.children) visit(child, matrix, opacity)
    else if (each.tag !== 'image') {
      if (each.uses?.['marker-end'] || each.uses?.['marker-start']) mendArrow(each, matrix, ground)
      ground.paint(each, matrix, opacity)
    }
  }
  for (const each of items) visit(each, IDENTITY, 1)
}

/** A label can lie across several shapes. The middle one by brightness stands for them. */
function behind({ x, y, width, height }: Rect, matrix: Matrix, ground: Ground): Rgba {
  const colors = [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((across) =>
    [0.3, 0.5, 0.7].map((down) => ground.colorAt(mapPoint(matrix, { x: x + across * width, y: y + down * height }))),
  )
  return colors.sort((a, b) => contrastRatio(a, BLACK) - contrastRatio(b, BLACK))[7] as Rgba
}

function mendLabel({ style, text = '' }: Item, background: Rgba, opacity: number): void {
  const color = toRgba(style.fill)
  if (!color?.[3] || !text.trim() || contrastRatio(faded(color, opacity), background) >= ENOUGH) return
  style.fill = normalizeColor(readableOn(background)) as string
}

const PALE_LINE = '#ccc'

function mendArrow(arrow: Item, matrix: Matrix, ground: Ground): void {
  const { stroke } = arrow.style
  const color = toRgba(stroke)
  if (!color?.[3] || !isDarkColor(color)) return
  const outline = outlineOf(arrow)
  const background = ground.colorAt(mapPoint(matrix, pointAtLength(outline, totalLength(outline) / 2)))
  if (!isDarkColor(background) || contrastRatio(color, background) >= FAINT) return
  // Other arrows may share the markers, so they are copied.
  const paled = (each: Item): Item => ({
    ...each,
    style: Object.fromEntries(
      Object.entries(each.style).map(([name, value]) => [name, value === stroke ? PALE_LINE : value]),
    ),
    children: each.children.map(paled),
  })
  arrow.style.stroke = PALE_LINE
  arrow.uses = Object.fromEntries(Object.entries(arrow.uses ?? {}).map(([name, used]) => [name, paled(used)]))
}
