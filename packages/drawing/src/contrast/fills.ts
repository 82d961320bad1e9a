import { luminance, over } from '@mermaid-press/figure'
import type { Rgba } from '@mermaid-press/graphics'
import type { Item } from '../item.ts'
import type { PageColors } from '../page-colors/table.ts'
import { chromaOf, darkened, dimmed, toRgba } from './colors.ts'
import { type Boxed, contains, holds, isHatching, isShape, middleOf } from './shapes.ts'

/** A fill that is brighter than this glares on a dark page. */
const GLARING = 0.38
/** On a fill that is brighter than this, the light labels of a dark page cannot be read. */
const TOO_BRIGHT_FOR_LABELS = 0.17
/** A colour with this much chroma is no tint of the paper, but is meant to stand out. */
const STRONG = 0.08

/** Anything smaller is a mark, such as an arrowhead, a dot or a journey's face, and is meant to be bright. */
export const isArea = ({ item, box: { width, height } }: Boxed): boolean =>
  Math.min(width, height) > 14 && width * height > (item.tag === 'circle' ? 1000 : 600)

/** Shapes that let the page through are often stacked, as are the rings of a radar chart. */
function coverOf(shape: Boxed, color: Rgba, all: Boxed[]): number {
  const { fill, 'fill-opacity': fillOpacity = 1 } = shape.item.style
  const alpha = color[3] * shape.opacity * Number(fillOpacity)
  if (alpha === 1) return 1
  const layers = all.filter(({ item, box }) => item.style.fill === fill && contains(box, shape.box)).length
  return 1 - (1 - alpha) ** Math.max(2, layers)
}

const fillNameOf = (item: Item): 'fill' | 'stroke' => (isHatching(item) ? 'stroke' : 'fill')

/** What each bright colour becomes. A colour changes everywhere alike, so that shapes which matched still do. */
function replacementsFor(all: Boxed[], base: Rgba, isMadeForLight: boolean): Map<string, string> {
  const labels = all.filter(({ item }) => item.tag === 'text' || item.isArtwork).map(({ box }) => middleOf(box))
  const replacements = new Map<string, string>()
  const labelled = new Set<string>()
  for (const shape of all) {
    const paint = isShape(shape.item) ? shape.item.style[fillNameOf(shape.item)] : undefined
    const color = paint && !labelled.has(paint) && (isMadeForLight || isArea(shape)) ? toRgba(paint) : undefined
    if (!paint || !color) continue
    const brightness = luminance(over([color[0], color[1], color[2], coverOf(shape, color, all)], base))
    if (brightness <= TOO_BRIGHT_FOR_LABELS) continue
    if (labels.some((point) => holds(shape.box, point))) {
      labelled.add(paint)
      replacements.set(paint, darkened(paint))
    } else if (brightness > GLARING) replacements.set(paint, chromaOf(color) > STRONG ? dimmed(paint) : darkened(paint))
  }
  return replacements
}

/**
 * Turns bright fills into dark ones of the same hue, and gives the items that it changed.
 * In a picture that was made for a light page, even a small bright shape is paper and not ink.
 */
export function calmFills(all: Boxed[], base: Rgba, isMadeForLight: boolean, colors?: PageColors): Set<Item> {
  const replacements = replacementsFor(all, base, isMadeForLight)
  // A colour that follows the page is the page's to choose.
  for (const paint of replacements.keys()) if (colors?.find(toRgba(paint))) replacements.delete(paint)
  const changed = new Set<Item>()
  if (replacements.size === 0) return changed
  for (const shape of all) {
    const { item } = shape
    const name = fillNameOf(item)
    const paint = item.style[name] ?? ''
    const replacement = isShape(item) && replacements.get(paint)
    // A small rectangle is a legend's sample, or a short bar.
    if (!replacement || !(isMadeForLight || item.tag === 'rect' || isArea(shape))) continue
    if (item.style.stroke === paint) item.style.stroke = replacement
    item.style[name] = replacement
    changed.add(item)
  }
  return changed
}
