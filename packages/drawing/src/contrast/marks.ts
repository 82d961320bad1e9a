import { contrastRatio, isDarkColor, luminance, type Mode, over } from '@mermaid-press/figure'
import type { Point, Rgba } from '@mermaid-press/graphics'
import type { Item } from '../item.ts'
import type { PageColors } from '../page-colors/table.ts'
import { placedItems } from '../scene.ts'
import { chromaOf, darkened, faded, standingOut, toRgba } from './colors.ts'
import { isArea } from './fills.ts'
import type { Ground } from './ground.ts'
import { type Boxed, contains, isBand, isHatching, linesOf, withBoxes } from './shapes.ts'

/** WCAG asks 3:1 of graphics. Pages differ a little from the one that we assume. */
const FOR_LINES = 3.1
/** A shape that differs less than this from what is behind it shows only by its border. */
const VISIBLE_FILL = 1.8
/** A line that lets more through is a grid or a guide, and is meant to be faint. */
const LEAST_OPACITY = 0.75

/** For a picture that has colours which follow the page. */
export interface Page {
  colors: PageColors
  mode: Mode
}

/** Recolours a fill or a stroke that cannot be made out on one of `grounds`. */
function strengthen(item: Item, name: 'fill' | 'stroke', grounds: Rgba[], opacity: number, page?: Page): void {
  const color = toRgba(item.style[name])
  const own = page?.colors.find(color)
  if (!color || own?.isAuthors || color[3] * opacity < LEAST_OPACITY) return
  const isWeakOn = (ground: Rgba): boolean => contrastRatio(faded(color, opacity), ground) < FOR_LINES
  if (!grounds.some(isWeakOn)) return
  // A line may cross dark and light. It is suited to the kind that it mostly lies on, and to the hardest of those.
  const isMostlyDark = isDarkColor(grounds[grounds.length >> 1] as Rgba)
  const suited = grounds.filter((ground) => isDarkColor(ground) === isMostlyDark)
  if (!suited.some(isWeakOn)) return
  // On a colour of a series, such as a branch of a Git graph, the theme's marks are as it means them.
  if (own && !isMostlyDark && suited.every((ground) => page?.colors.find(ground))) return
  const stronger = standingOut(color, suited.at(isMostlyDark ? -1 : 0) as Rgba, FOR_LINES, opacity)
  item.style[name] = (own && page?.colors.strengthened(own, toRgba(stronger) as Rgba, page.mode)) ?? stronger
}

function strengthenMark(item: Item, grounds: Rgba[], opacity: number, page?: Page): void {
  const { fill, stroke } = item.style
  // A hollow arrowhead is filled like the page on purpose.
  if (stroke === undefined || stroke === fill) strengthen(item, 'fill', grounds, opacity, page)
  strengthen(item, 'stroke', grounds, opacity, page)
}

/** Other lines may share a marker, so it is copied. */
function strengthenedMarker(marker: Item, grounds: Rgba[], isMadeForLight: boolean, page?: Page): Item {
  const copy = {
    ...marker,
    style: { ...marker.style },
    children: marker.children.map((child) => strengthenedMarker(child, grounds, isMadeForLight, page)),
  }
  const fill = toRgba(copy.style.fill)
  if (isMadeForLight && fill && !isDarkColor(fill) && !page?.colors.find(fill))
    copy.style.fill = darkened(copy.style.fill as string)
  strengthenMark(copy, grounds, 1, page)
  return JSON.stringify(copy) === JSON.stringify(marker) ? marker : copy
}

/** Some points along a line, clear of its ends, which touch other shapes. */
function pointsAlong(shape: Boxed): Point[] {
  const points = linesOf(shape).flat()
  const between = (share: number): Point => {
    const at = (points.length - 1) * share
    const [from, to] = [points[Math.floor(at)], points[Math.ceil(at)]] as [Point, Point]
    return { x: from.x + (to.x - from.x) * (at % 1), y: from.y + (to.y - from.y) * (at % 1) }
  }
  return points.length > 0 ? [0.1, 0.3, 0.5, 0.7, 0.9].map(between) : [shape.box]
}

export interface MarkSettings {
  isMadeForLight: boolean
  /** The shapes whose fills were darkened. */
  calmed: Set<Item>
  page: Page | undefined
}

/** Makes a line, an arrowhead or a border stand out from what lies behind it. */
export function strengthenShape(shape: Boxed, ground: Ground, { isMadeForLight, calmed, page }: MarkSettings): void {
  const { item, box, opacity } = shape
  if (isBand(item) || isHatching(item)) return
  const fill = toRgba(item.style.fill)
  if (item.tag === 'line' || item.style.fill === 'none' || fill?.[3] === 0) {
    const grounds = ground.colorsAt(box, () => pointsAlong(shape))
    strengthen(item, 'stroke', grounds, opacity, page)
    for (const name of ['marker-start', 'marker-end']) {
      const marker = item.uses?.[name]
      if (marker) item.uses = { ...item.uses, [name]: strengthenedMarker(marker, grounds, isMadeForLight, page) }
    }
    return
  }
  if (!fill) return
  const behind = ground.behind(box)
  // Links that meet draw their arrowheads on top of each other.
  if (!calmed.has(item) && !isArea(shape) && fill.every((channel, at) => channel === behind[at])) return
  const isBar = item.tag === 'rect' && Math.min(box.width, box.height) <= 12 && isMadeForLight
  if (!isArea(shape) && !calmed.has(item) && (item.tag !== 'rect' || isBar))
    strengthenMark(item, [behind], opacity, page)
  else if (item.style.stroke !== item.style.fill && contrastRatio(faded(fill, opacity), behind) < VISIBLE_FILL) {
    const border = toRgba(item.style.stroke)
    // A dark theme's own borders are often quiet. One that is darker than the page was chosen for a light one.
    const isLost = border && (calmed.has(item) || contrastRatio(over(border, behind), behind) < VISIBLE_FILL * 0.8)
    if (isLost) strengthen(item, 'stroke', [behind], opacity, page)
  }
}

/** In an icon or a formula, what lies straight on the diagram is its ink. What lies on its own shapes is left alone. */
export function strengthenArtwork({ item, matrix, opacity }: Boxed, ground: Ground, page?: Page): void {
  const parts = withBoxes(placedItems(item.children, matrix, opacity))
  const colors = new Set(parts.map((part) => part.item.style.fill))
  for (const [index, part] of parts.entries()) {
    const fill = toRgba(part.item.style.fill)
    const isInk = colors.size === 1 || (fill && chromaOf(fill) < 0.06 && luminance(fill) < 0.1)
    const isOnItself = (): boolean =>
      parts.slice(0, index).some(({ box, item }) => item.style.fill !== part.item.style.fill && contains(box, part.box))
    if (isInk && (colors.size === 1 || !isOnItself()))
      strengthenMark(part.item, [ground.behind(part.box)], part.opacity, page)
  }
}
