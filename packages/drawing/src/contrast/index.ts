import { BACKDROPS, contrastRatio, isDarkColor, type Mode, over } from '@mermaid-press/figure'
import { mapRect, type Rect, type Rgba, toHex } from '@mermaid-press/graphics'
import type { Item, Picture } from '../item.ts'
import type { PageColors } from '../page-colors/table.ts'
import { placedItems, runsOf } from '../scene.ts'
import { faded, standingOut, toRgba } from './colors.ts'
import { calmFills } from './fills.ts'
import { Ground } from './ground.ts'
import { type Page, strengthenArtwork, strengthenShape } from './marks.ts'
import { type Boxed, withBoxes } from './shapes.ts'

/** WCAG asks 4.5:1 of text. Pages differ a little from the one that we assume. */
const FOR_TEXT = 4.7
/** A fill of the `site` theme is a little darker with one accent than with another. */
const ON_SITE_COLOR = 5.8

/**
 * Makes a picture readable on a dark page or backdrop, by changing the colours of its items. `ownMode` is the mode of
 * a theme that the diagram names for itself: one for a light page gets a dark version in place of its backdrop.
 * With `colors`, labels are made readable on a light page too, since their author cannot know the page's colours.
 */
export function improveContrast(picture: Picture, mode: Mode, ownMode: Mode | undefined, colors?: PageColors): void {
  const isMadeForLight = mode === 'dark' && ownMode === 'light'
  if (isMadeForLight) picture.backdrop = undefined
  const base = over(toRgba(picture.backdrop) ?? [0, 0, 0, 0], toRgba(BACKDROPS[mode]) as Rgba)
  const isDark = isDarkColor(base)
  // In both modes, so that they keep the same order.
  picture.items = withBlendedBehind(picture.items)
  if (mode === 'light' && !isDark && !colors) return

  // Multiplied with a dark page, a Sankey diagram's flows would be black.
  if (isDark) dropBlending(picture.items)
  const all = withBoxes(placedItems(picture.items))
  const calmed = isDark ? calmFills(all, base, isMadeForLight, colors) : new Set<never>()
  const ground = new Ground(base)
  const page = colors && { colors, mode }
  for (const each of all) {
    if (each.item.tag === 'text') strengthenLabel(each, ground, page)
    else if (each.item.isArtwork) strengthenArtwork(each, ground, page)
    else {
      if (isDark) strengthenShape(each, ground, { isMadeForLight, calmed, page })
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

function strengthenLabel({ item, matrix, opacity }: Boxed, ground: Ground, page: Page | undefined): void {
  for (const { style, box } of runsOf(item)) {
    const color = toRgba(style.fill)
    const own = page?.colors.find(color)
    if (!color?.[3] || own?.isAuthors) continue
    const behind = ground.behind(mapRect(matrix, box as Rect))
    const under = page?.colors.find(behind)
    const ratio = under ? ON_SITE_COLOR : FOR_TEXT
    const isWeak = contrastRatio(faded(color, opacity), behind) < ratio
    if (page && under && (under.isAuthors || (own && isWeak))) style.fill = page.colors.inkOn(under, page.mode)
    else if (isWeak) style.fill = standingOut(color, behind, ratio, opacity)
    // On a colour that does not follow the page, a label must not either.
    else if (page && own && !under && behind !== ground.base)
      style.fill = toHex(faded(own.fallback[page.mode], color[3]))
  }
}
