import { IDENTITY, type Matrix, multiply, type Rect, translation } from '@mermaid-press/graphics'
import { type Item, item, type Picture } from '../item.ts'

export const COLOR_PROPERTY = /^(fill|stroke|.*color)$/
const HEX_COLOR = /(#[\da-f]{3,8})/
const CLEAR = '#0000'

/** Undefined if the two differ in more than colours, which are all that CSS can switch by the colour scheme. */
function foldValue(name: string, light: string | undefined, dark: string | undefined): string | undefined {
  if (COLOR_PROPERTY.test(name)) {
    const colors = [light, dark].map((value) => (value === undefined || value === 'none' ? CLEAR : value))
    return colors.some((color) => color.startsWith('context-')) ? undefined : `light-dark(${colors})`
  }
  const [ours, theirs] = [light?.split(HEX_COLOR) ?? [], dark?.split(HEX_COLOR) ?? []]
  if (ours.length !== theirs.length || ours.some((part, at) => at % 2 === 0 && part !== theirs[at])) return undefined
  return ours.map((part, at) => (part === theirs[at] ? part : `light-dark(${part},${theirs[at]})`)).join('')
}

const isNear = (a: string | number | undefined, b: string | number | undefined): boolean =>
  a === b || (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) < 0.01)

const keysOf = (a: object = {}, b: object = {}): string[] => Object.keys({ ...a, ...b })

function haveSameForm(light: Item, dark: Item): boolean {
  const [ours, theirs] = [light.matrix ?? IDENTITY, dark.matrix ?? IDENTITY]
  return (
    light.tag === dark.tag &&
    light.text === dark.text &&
    light.keyframes === dark.keyframes &&
    ours.every((value, at) => isNear(value, theirs[at])) &&
    keysOf(light.attributes, dark.attributes).every((name) => isNear(light.attributes[name], dark.attributes[name]))
  )
}

const holdsPaintedThings = ({ tag }: Item): boolean => tag === 'g' || tag === 'a'

class Folder {
  readonly #definitions = new Map<Item, Map<Item, Item | undefined>>()

  /** One item for both modes, or undefined. */
  foldItem(light: Item, dark: Item): Item | undefined {
    if (!haveSameForm(light, dark)) return undefined
    const switching = { ...light.switching }
    for (const name of keysOf(light.style, dark.style)) {
      const [ours, theirs] = [light, dark].map((each) => each.switching?.[name] ?? each.style[name])
      if (ours === theirs) continue
      const value = foldValue(name, ours, theirs)
      if (value === undefined) return undefined
      switching[name] = value
    }
    const uses: Record<string, Item> = {}
    for (const name of keysOf(light.uses, dark.uses)) {
      const used = this.#foldDefinition(light.uses?.[name], dark.uses?.[name])
      if (!used) return undefined
      uses[name] = used
    }
    const children = holdsPaintedThings(light)
      ? this.foldLists(light.children, dark.children)
      : this.#foldAll(light, dark)
    return children && { ...light, switching, uses, children }
  }

  #foldAll(light: Item, dark: Item): Item[] | undefined {
    if (light.children.length !== dark.children.length) return undefined
    const children = light.children.map((child, at) => this.foldItem(child, dark.children[at] as Item))
    return children.every((child) => child !== undefined) ? children : undefined
  }

  #foldDefinition(light: Item | undefined, dark: Item | undefined): Item | undefined {
    if (!light || !dark) return undefined
    const known = this.#definitions.get(light) ?? new Map<Item, Item | undefined>()
    this.#definitions.set(light, known)
    if (!known.has(dark)) known.set(dark, this.foldItem(light, dark))
    return known.get(dark)
  }

  /** What cannot be folded stands twice, each time for one mode. */
  foldLists(light: Item[], dark: Item[]): Item[] {
    const folded: Item[] = []
    let next = 0
    for (const ours of light) {
      // A mode may have a shape that the other lacks, so the partner can be a few places on.
      const skipped = dark.slice(next, next + 4).findIndex((theirs) => haveSameForm(ours, theirs))
      for (const theirs of dark.slice(next, next + Math.max(0, skipped))) folded.push({ ...theirs, only: 'dark' })
      const partner = skipped < 0 ? undefined : dark[next + skipped]
      const both = partner && this.foldItem(ours, partner)
      folded.push(both ?? { ...ours, only: 'light' })
      if (partner && !both) folded.push({ ...partner, only: 'dark' })
      if (partner) next += skipped + 1
      else if (light.length === dark.length && dark[next]) folded.push({ ...(dark[next++] as Item), only: 'dark' })
    }
    return [...folded, ...dark.slice(next).map((theirs): Item => ({ ...theirs, only: 'dark' }))]
  }
}

/** Puts one view box in the middle of another, smaller if it must be. */
function fit(inner: Rect, outer: Rect): Matrix {
  const scale = Math.min(1, outer.width / inner.width, outer.height / inner.height)
  const middle = ({ x, y, width, height }: Rect): [number, number] => [x + width / 2, y + height / 2]
  const [x, y] = middle(inner)
  return multiply([scale, 0, 0, scale, ...middle(outer)], translation(-x, -y))
}

/** The items of one drawing that shows either mode, in the light one's view box. */
export function foldModes(light: Picture, dark: Picture): Item[] {
  const sides = ['x', 'y', 'width', 'height'] as const
  if (sides.every((side) => isNear(light.viewBox[side], dark.viewBox[side]))) {
    return new Folder().foldLists(light.items, dark.items)
  }
  return [
    item('g', { only: 'light', children: light.items }),
    item('g', { only: 'dark', children: dark.items, matrix: fit(dark.viewBox, light.viewBox) }),
  ]
}
