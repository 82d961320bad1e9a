import type { Mode } from '@mermaid-press/figure'
import type { Rect } from '@mermaid-press/graphics'
import { type Declarations, type Item, item } from '../item.ts'
import { COLOR_PROPERTY } from './fold.ts'

const only = (mode: Mode, color: string, otherwise = '#0000'): string =>
  `light-dark(${mode === 'light' ? [color, otherwise] : [otherwise, color]})`

/** Emoji and images keep their own colours, whatever the fill. */
const canBeCleared = (each: Item): boolean =>
  !/^(image|foreignObject|a)$/.test(each.tag) &&
  each.text === undefined &&
  !Object.values(each.style).some((value) => value.startsWith('context-')) &&
  each.children.every(canBeCleared)

/** Makes every colour clear in the other mode. A filter or a mask has then nothing to work on. */
function cleared(each: Item, mode: Mode): Item {
  const switching: Declarations = {}
  for (const [name, value] of Object.entries(each.style)) {
    if (COLOR_PROPERTY.test(name) && value !== 'none') switching[name] = only(mode, each.switching?.[name] ?? value)
  }
  const uses = Object.entries(each.uses ?? {}).map(([name, used]) => [
    name,
    /^(fill|stroke|marker)/.test(name) ? cleared(used, mode) : used,
  ])
  const children = each.children.map((child) => cleared(child, mode))
  return { ...each, switching, uses: Object.fromEntries(uses), children }
}

/**
 * CSS can switch only colours by the page's colour scheme. So what belongs to one mode is painted clear in the other,
 * or, failing that, is put behind a mask that turns black.
 */
export function showInOneMode(items: Item[], { x, y, width, height }: Rect): Item[] {
  const reach = Math.ceil(Math.max(Math.abs(x) + width, Math.abs(y) + height)) * 2
  const region = { x: -reach, y: -reach, width: 2 * reach, height: 2 * reach }
  const maskFor = (mode: Mode): Item => {
    const cover = item('rect', {
      attributes: region,
      style: { fill: '#fff' },
      switching: { fill: only(mode, '#fff', '#000') },
    })
    return item('mask', { attributes: { maskUnits: 'userSpaceOnUse', ...region }, children: [cover] })
  }
  const masks = { light: maskFor('light'), dark: maskFor('dark') }

  const visit = (each: Item): Item => {
    const { only: mode, ...rest } = each
    if (!mode) return each.children.length > 0 ? { ...each, children: each.children.map(visit) } : each
    if (canBeCleared(each)) return cleared(each, mode)
    return item('g', { only: mode, uses: { mask: masks[mode] }, children: [rest] })
  }
  return items.map(visit)
}
