import { type Mode, onlyClass } from '@mermaid-press/figure'
import type { Declarations } from '../item.ts'
import { isSafe } from './safe-value.ts'

/** Stands for the drawing's id until that is known. No text can hold it, since XML forbids it. */
export const ID = '\0'

const written = (declarations: Declarations, takes = (_name: string) => true): string =>
  Object.entries(declarations)
    .filter(([name, value]) => takes(name) && isSafe(value))
    .map(([name, value]) => `${name}:${value}`)
    .join(';')

/** Labels were measured with these, so a page's rules must not change them by accident. */
const shapesText = (name: string): boolean => /^(font|text-anchor|letter-spacing|direction)/.test(name)

/** What a page could pass down to the drawing. */
const ROOT_RESET =
  'direction:ltr;letter-spacing:0;word-spacing:0;text-transform:none;text-shadow:none;white-space:nowrap;' +
  'text-rendering:auto;fill:#000;stroke:none;stroke-width:1;background:none;filter:none'

/**
 * What a page could set on its elements by their names. It weighs as much as one class, as the rules after it do.
 * resvg would let it win over those, but passes over at-rules.
 */
const RESET = `@media all{[id=${ID}] *{font:inherit;fill:inherit;stroke:inherit;stroke-width:inherit;text-decoration:none}}`

const MODES_WORK = 'color:light-dark(red,red)'
/** An older browser would paint black for a variable that it cannot work out. */
const DERIVING_WORKS = 'color:oklch(from light-dark(red,red) l c calc(h + 1))'

export interface SheetSettings {
  /** The declarations that size the drawing. */
  size: string
  /** Absent where the drawing shows one mode. */
  modeRules: ((hasItemsOfOneMode: boolean) => string) | undefined
  variables: Declarations
  hasLinks: boolean
}

/**
 * The style sheet of one drawing. Its classes hold its id, so they match nothing else. A rule for paint weighs one
 * class: it outranks a page's `rect { … }`, and yields to its `.urgent rect { … }`.
 */
export class Sheet {
  readonly #classes = new Map<string, { name: string; firm: string; plain: string; switching: string }>()
  readonly #keyframes = new Map<string, string>()
  readonly #modes = new Set<Mode>()

  /** With `isOpen`, the font yields to the page's rules too. */
  classFor(style: Declarations, switchingStyle: Declarations = {}, isOpen = false): string | undefined {
    const isFirm = (name: string): boolean => !isOpen && shapesText(name)
    const firm = written(style, isFirm)
    const [plain, switching] = [written(style, (name) => !isFirm(name)), written(switchingStyle)]
    if (!firm && !plain && !switching) return undefined
    const key = `${firm}|${plain}|${switching}`
    const found = this.#classes.get(key) ?? { name: `${ID}_${this.#classes.size.toString(36)}`, firm, plain, switching }
    this.#classes.set(key, found)
    return found.name
  }

  classForOnly(mode: Mode): string {
    this.#modes.add(mode)
    return onlyClass(mode)
  }

  keyframesName(frames: string): string {
    const name = this.#keyframes.get(frames) ?? `${ID}-k${this.#keyframes.size}`
    this.#keyframes.set(frames, name)
    return name
  }

  /** The light colours come first and alone, for paper and for tools that do not know `light-dark()`. */
  write({ size, modeRules, variables, hasLinks }: SheetSettings): string {
    const classes = [...this.#classes.values()]
    const rules = (part: 'firm' | 'plain' | 'switching'): string =>
      classes
        .map((each) => (each[part] ? `${part === 'firm' ? `#${ID} ` : ''}.${each.name}{${each[part]}}` : ''))
        .join('')
    const frames = Array.from(this.#keyframes, ([text, name]) => `@keyframes ${name}{${text}}`).join('')
    const motion = frames && `${frames}@media(prefers-reduced-motion){#${ID} *{animation:none!important}}`
    const root = `#${ID}{${size};${ROOT_RESET}}#${ID}:root{max-width:none}${hasLinks ? `#${ID} a{text-decoration:none}` : ''}`
    const always = root + RESET + rules('firm') + rules('plain') + motion
    if (!rules('switching')) return always

    const defined = written(variables)
    const hidesDark = this.#modes.size > 0 ? `#${ID} ._dark{display:none}` : ''
    const onScreen = (defined && `#${ID}{${defined}}`) + (modeRules?.(this.#modes.size > 0) ?? '') + rules('switching')
    return `${always}${hidesDark}@media screen{@supports(${onScreen.includes('(from ') ? DERIVING_WORKS : MODES_WORK}){${onScreen}}}`
  }
}
