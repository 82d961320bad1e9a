import { LIGHT_SELECTOR, type Mode, onlyClass } from '@mermaid-press/figure'
import { remembered } from '@mermaid-press/graphics'
import type { Declarations } from '../item.ts'

/** Stands for the drawing's id until that is known. No text can hold it, since XML forbids it. */
export const ID = '\0'

const FUNCTIONS =
  /^(var|light-dark|color|color-mix|hwb|(ok)?l(ab|ch)|rgba?|hsla?|cubic-bezier|steps|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)$/

/** A value that cannot end its rule or its element, or fetch anything. */
const isSafe = remembered((value): boolean => {
  const bare = value.replace(/"[\p{L}\p{N} ._-]*"/gu, '').replace(/url\(#\0-\w+\)/, '')
  const calls = Array.from(bare.matchAll(/([\w-]*)\(/g), ([, name]) => name ?? '')
  return (
    /^[\w\0 #%.,()/+-]*$/.test(bare) &&
    !/\/\*/.test(bare) &&
    calls.every((name) => FUNCTIONS.test(name)) &&
    isBalanced(bare)
  )
})

function isBalanced(value: string): boolean {
  let depth = 0
  for (const character of value) {
    if (character === '(') depth++
    if (character === ')' && depth-- === 0) return false
  }
  return depth === 0
}

const written = (declarations: Declarations): string =>
  Object.entries(declarations)
    .filter(([, value]) => isSafe(value))
    .map(([name, value]) => `${name}:${value}`)
    .join(';')

/** What a page could pass down to the drawing, or set on its elements by their names. */
const RESET =
  `#${ID}{direction:ltr;letter-spacing:0;word-spacing:0;text-transform:none;text-shadow:none;white-space:nowrap;` +
  'text-rendering:auto;fill:#000;stroke:none;stroke-width:1;background:none;filter:none}' +
  `#${ID} *{font:inherit;fill:inherit;stroke:inherit;stroke-width:inherit;text-decoration:none}`

/** The style sheet of one drawing. Every rule begins with its id, and so outranks the page's. */
export class Sheet {
  readonly #classes = new Map<string, { name: string; plain: string; switching: string }>()
  readonly #keyframes = new Map<string, string>()
  readonly #modes = new Set<Mode>()

  classFor(style: Declarations, switchingStyle: Declarations = {}): string | undefined {
    const [plain, switching] = [written(style), written(switchingStyle)]
    if (!plain && !switching) return undefined
    const key = `${plain}|${switching}`
    const found = this.#classes.get(key) ?? { name: `_${this.#classes.size.toString(36)}`, plain, switching }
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
  write(darkSelector: string): string {
    const classes = [...this.#classes.values()]
    const rules = (part: 'plain' | 'switching'): string =>
      classes.map((each) => (each[part] ? `#${ID} .${each.name}{${each[part]}}` : '')).join('')
    const frames = Array.from(this.#keyframes, ([text, name]) => `@keyframes ${name}{${text}}`).join('')
    const motion = frames && `${frames}@media(prefers-reduced-motion){#${ID} *{animation:none!important}}`
    if (!rules('switching')) return RESET + rules('plain') + motion

    const [light, dark] = [LIGHT_SELECTOR, darkSelector].map((selector) => `:where(${selector}) #${ID}`)
    const schemes = `#${ID}:root{color-scheme:light dark}${light}{color-scheme:light}${dark}{color-scheme:dark}`
    // Where the site's switch tells the mode, the other's text is kept from selection and search too.
    const hidden = this.#modes.size > 0 && {
      plain: `#${ID} ._dark{display:none}`,
      switching: `#${ID} ._dark{display:inline}${light} ._dark,${dark} ._light{display:none}${dark} ._dark{display:inline}`,
    }
    const switches = schemes + rules('switching') + (hidden ? hidden.switching : '')
    return `${RESET}${rules('plain')}${hidden ? hidden.plain : ''}${motion}@media screen{@supports(color:light-dark(red,red)){${switches}}}`
  }
}
