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
} from '@mermaid-press/graphics'
import type { Item, Picture } from '../item.ts'
import { faded, Ground, outlineOf, toRgba } from './ground.ts'

const BLACK: Rgba = [0, 0, 0, 1]
/** Pages differ a little from the one that we assume. */
const ENOUGH = MINIMUM_CONTRAST * 1.03
/** Below this, a line is all but lost. */
const FAINT = 2

/** On a dark page or backdrop, recolours each label and line that cannot be made out on what lies behind it. */
export function mendContrast({ items, backdrop }: Picture, mode: Mode): void {
  const base = over(toRgba(backdrop) ?? [0, 0, 0, 0], toRgba(BACKDROPS[mode]) as Rgba)
  if (mode === 'light' && !isDarkColor(base)) return
  const ground = new Ground(base)
  const visit = (each: Item, outer: Matrix, outerOpacity: number): void => {
    const matrix = multiply(outer, each.matrix ?? IDENTITY)
    const opacity = outerOpacity * Number(each.style.opacity ?? 1)
    // Multiplied with a dark page, a Sankey diagram's flows would be black.
    if (isDarkColor(base)) delete each.style['mix-blend-mode']
    if (each.box) mendLabel(each, behind(each.box, matrix, ground), opacity)
    else if (each.tag === 'foreignObject') return
    else if (each.children.length > 0) for (const child of each.children) visit(child, matrix, opacity)
    else if (each.tag !== 'image') {
      if (isLine(each)) mendLine(each, matrix, ground)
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
  const [first] = colors as [Rgba]
  if (colors.every((color) => color.every((channel, at) => channel === first[at]))) return first
  const ranked = colors.map((color) => ({ color, brightness: contrastRatio(color, BLACK) }))
  return ranked.sort((a, b) => a.brightness - b.brightness)[7]?.color as Rgba
}

function mendLabel({ style, text = '' }: Item, background: Rgba, opacity: number): void {
  const color = toRgba(style.fill)
  if (!color?.[3] || !text.trim() || contrastRatio(faded(color, opacity), background) >= ENOUGH) return
  style.fill = normalizeColor(readableOn(background)) as string
}

const isArrow = ({ uses }: Item): boolean => Boolean(uses?.['marker-end'] ?? uses?.['marker-start'])

/** A path of many strokes is the hatching of a hand-drawn shape, and is meant to be dark. */
const isLine = (shape: Item): boolean =>
  isArrow(shape) ||
  shape.tag === 'line' ||
  (shape.style.fill === 'none' && !/.m/i.test(String(shape.attributes.d ?? '')))

function mendLine(line: Item, matrix: Matrix, ground: Ground): void {
  const { stroke } = line.style
  const color = toRgba(stroke)
  if (color?.[3] !== 1 || !isDarkColor(color)) return
  // A wide stroke is a shape, and labels may lie on it.
  if (Number(line.style['stroke-width']) > 4) return
  const pale = isArrow(line) ? '#ccc' : '#777'
  const outline = outlineOf(line)
  const background = ground.colorAt(mapPoint(matrix, pointAtLength(outline, totalLength(outline) / 2)))
  if (!isDarkColor(background) || contrastRatio(color, background) >= FAINT) return
  // Other arrows may share the markers, so they are copied.
  const paled = (each: Item): Item => ({
    ...each,
    style: Object.fromEntries(
      Object.entries(each.style).map(([name, value]) => [name, value === stroke ? pale : value]),
    ),
    children: each.children.map(paled),
  })
  line.style.stroke = pale
  line.uses = Object.fromEntries(Object.entries(line.uses ?? {}).map(([name, used]) => [name, paled(used)]))
}
