import { BACKDROPS, contrastRatio, isDarkColor, type Mode, over } from '@mermaid-press/figure'
import { mapRect, type Rect, type Rgba } from '@mermaid-press/graphics'
import type { Item, Picture } from '../item.ts'
import { placedItems, runsOf } from '../scene.ts'
import { faded, standingOut, toRgba } from './colors.ts'
import { calmFills } from './fills.ts'
import { Ground } from './ground.ts'
import { strengthenArtwork, strengthenShape } from './marks.ts'
import { type Boxed, withBoxes } from './shapes.ts'

/** WCAG asks 4.5:1 of text. Pages differ a little from the one that we assume. */
const FOR_TEXT = 4.7

/**
 * Makes a picture readable on a dark page or backdrop, by changing the colours of its items. `ownMode` is the mode of
 * a theme that the diagram names for itself: one for a light page gets a dark version in place of its backdrop.
 */
export function improveContrast(picture: Picture, mode: Mode, ownMode: Mode | undefined): void {
  const isMadeForLight = mode === 'dark' && ownMode === 'light'
  if (isMadeForLight) picture.backdrop = undefined
  const base = over(toRgba(picture.backdrop) ?? [0, 0, 0, 0], toRgba(BACKDROPS[mode]) as Rgba)
  const isDark = isDarkColor(base)
  // In both modes, so that they keep the same order.
  picture.items = withBlendedBehind(picture.items)
  if (mode === 'light' && !isDark) return

  // Multiplied with a dark page, a Sankey diagram's flows would be black.
  if (isDark) dropBlending(picture.items)
  const all = withBoxes(placedItems(picture.items))
  const calmed = isDark ? calmFills(all, base, isMadeForLight) : new Set<never>()
  const ground = new Ground(base)
  for (const each of all) {
    if (each.item.tag === 'text') strengthenLabel(each, ground)
    else if (each.item.isArtwork) strengthenArtwork(each, ground)
    else {
      if (isDark) strengthenShape(each, ground, { isMadeForLight, calmed })
      ground.paint(each)
    }
  }
}

const isBlended = ({ style, tag, children }: Item): boolean =>
  tag === 'g' && !('mix-blend-mode' in style)
    ? children.length > 0 && children.every(isBlended)
    : 'mix-blend-mode' in style && (tag === 'g' || style.fill === 'none')

/** Mermaid paints a Sankey diagram's flows over its labels, which only blending makes harmless. */
const withBlendedBehind = (items: Item[]): Item[] => [
  ...items.filter(isBlended),
  ...items.filter((each) => !isBlended(each)),
]

function dropBlending(items: Item[]): void {
  for (const { style, tag, children } of items) {
    if ('mix-blend-mode' in style) delete style['mix-blend-mode']
    if (tag === 'g') dropBlending(children)
  }
}

function strengthenLabel({ item, matrix, opacity }: Boxed, ground: Ground): void {
  for (const { style, box } of runsOf(item)) {
    const color = toRgba(style.fill)
    if (!color?.[3]) continue
    const behind = ground.behind(mapRect(matrix, box as Rect))
    if (contrastRatio(faded(color, opacity), behind) < FOR_TEXT)
      style.fill = standingOut(color, behind, FOR_TEXT, opacity)
  }
}
