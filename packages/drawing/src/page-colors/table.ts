import { SITE_VARIABLES } from '@mermaid-press/config/site-variables'
import { BACKDROPS, isDarkColor, luminance, type Mode, over } from '@mermaid-press/figure'
import { parseColor, type Rgba, toHex } from '@mermaid-press/graphics'
import type { ThemedConfig } from '../engine.ts'
import { isSafe } from '../finish/safe-value.ts'
import type { Declarations } from '../item.ts'
import { inMode, withoutVariables } from './expressions.ts'
import { fixedColorsOf, type Pair } from './fixed.ts'
import { withStandInsInSettings, withStandInsInSource } from './places.ts'

/** Works out a colour in any notation of CSS, which holds no variable and no `light-dark()`. */
export type Evaluate = (css: string) => Rgba | undefined

/** A colour that the reader's browser works out. */
export interface PageColor {
  css: string
  /** Nothing is known of an author's variable. The colours of the `site` theme stay near their fallbacks in lightness. */
  isAuthors: boolean
  /** What it is away from the page. */
  fallback: Record<Mode, Rgba>
}

/** For a variable with no fallback, by what its name says that it paints. */
const NEUTRALS: [names: RegExp, light: string, dark: string][] = [
  [/^background$/, BACKDROPS.light, BACKDROPS.dark],
  [/bkg|bg|background|fill/i, '#e9edf3', '#262c38'],
  [/line|border|stroke|arrow/i, '#5472a6', '#7493ca'],
  [/text|label|title|font|^color$/i, '#282e38', '#dde5f2'],
  [/^/, '#e9edf3', '#262c38'],
]

const keyOf = (color: Rgba): string => `${color[0]} ${color[1]} ${color[2]}`
/** Mermaid and we may round a colour differently. */
const isNear = (a: Rgba, b: Rgba): boolean => ([0, 1, 2] as const).every((at) => Math.abs(a[at] - b[at]) <= 1)
const BLACK: Rgba = [0, 0, 0, 1]
const WHITE: Rgba = [255, 255, 255, 1]

/**
 * Mermaid reads only plain colours. So it draws with stand-ins, each a shade off the fallback of the colour that it
 * stands for, and they are changed back in what it has drawn.
 */
export class PageColors {
  readonly #evaluate: Evaluate
  readonly #colors: Map<string, PageColor>
  readonly #standIns: Map<string, Rgba | undefined>
  readonly #variables: Declarations
  /** The theme variables of both modes, with stand-ins. */
  #themes: Record<string, unknown>[]
  #fixed: [drawn: Rgba, PageColor][] = []

  /** A diagram's table starts from the site's. */
  constructor(evaluate: Evaluate, site?: PageColors) {
    this.#evaluate = evaluate
    this.#colors = new Map(site ? site.#colors : [])
    this.#standIns = new Map(site ? site.#standIns : [])
    this.#variables = { ...(site ? site.#variables : SITE_VARIABLES) }
    this.#themes = site ? site.#themes : []
  }

  get isEmpty(): boolean {
    return this.#colors.size === 0
  }

  inSettings({ shared, light, dark }: ThemedConfig['mermaid']): ThemedConfig['mermaid'] {
    const inPart = <Part>(part: Part, mode: Mode): Part =>
      withStandInsInSettings(part, (expression, name) => this.#standIn(expression, name, mode))
    const plain = { shared: inPart(shared, 'light'), light: inPart(light, 'light'), dark: inPart(dark, 'dark') }
    this.#themes = [plain.light, plain.dark].map(({ themeVariables }) => Object(themeVariables))
    return plain
  }

  inSource(source: string): string {
    this.#fixed = this.#fixedColorsOf(source)
    return withStandInsInSource(source, (expression, name) => this.#standIn(expression, name, 'light'))
  }

  /** What a stand-in stands for, whatever its opacity. */
  find(color: Rgba | undefined): PageColor | undefined {
    if (!color) return undefined
    return this.#colors.get(keyOf(color)) ?? this.#fixed.find(([drawn]) => isNear(drawn, color))?.[1]
  }

  /** A stand-in for black or white, whichever reads better on `ground` in the page. */
  inkOn({ css, fallback }: PageColor, mode: Mode): string {
    // Y is the luminance. Its root is how bright a colour looks, which is what blends with the page.
    const isDark = `(.461 - pow(y,.45)*alpha - ${mode === 'light' ? 1 : 0.11}*(1 - alpha))*9999`
    const white = [0.951, 1, 1.089].map((value) => `clamp(0,${isDark},${value})`).join(' ')
    const onScreen = `rgb(from ${css} clamp(0,r,255) clamp(0,g,255) clamp(0,b,255))`
    const ink = isDarkColor(over(fallback[mode], parseColor(BACKDROPS[mode]) as Rgba)) ? WHITE : BLACK
    return this.#derived(`color(from ${onScreen} xyz ${white}/1)`, ink, mode)
  }

  /** A stand-in for one of the site's colours, mixed with its text colour to look like `wanted`, if that can be done. */
  strengthened({ css, fallback }: PageColor, wanted: Rgba, mode: Mode): string | undefined {
    const [from, ink] = [fallback[mode], this.#fallbackOf('var(--_ink)', mode)]
    const side = (color: Rgba): number => Math.sign(luminance(color) - luminance(wanted))
    for (let percent = 10; ink && percent <= 100; percent += 10) {
      const mixed = over([ink[0], ink[1], ink[2], percent / 100], from)
      if (side(mixed) !== side(from))
        return this.#derived(`color-mix(in srgb,${css},var(--_ink) ${percent}%)`, mixed, mode)
    }
    return undefined
  }

  /** The definitions that some CSS needs. */
  variablesFor(css: string, found: Declarations = {}): Declarations {
    for (const [name] of css.matchAll(/--_\w+/g)) {
      const value = this.#variables[name]
      if (value && !found[name]) this.variablesFor(value, Object.assign(found, { [name]: value }))
    }
    return found
  }

  #series(name: string): Pair[] {
    const values = this.#themes.flatMap(Object.entries).filter(([key]) => key.replace(/\d+$/, '') === name)
    return values.flatMap(([, value]): Pair[] => {
      const standIn = parseColor(String(value))
      const found = standIn && this.#colors.get(keyOf(standIn))
      return found && !found.isAuthors ? [[standIn, found.css]] : []
    })
  }

  /** A diagram that has a theme or colours of its own keeps them. */
  #fixedColorsOf(source: string): [Rgba, PageColor][] {
    if (this.#series('cScale').length === 0 || /\btheme["']?\s*:|#[\da-f]{6}\b/i.test(source)) return []
    return fixedColorsOf(source, (name) => this.#series(name)).map(([drawn, css]) => {
      const [light = drawn, dark = drawn] = [this.#fallbackOf(css, 'light'), this.#fallbackOf(css, 'dark')]
      return [drawn, { css, isAuthors: false, fallback: { light, dark } }]
    })
  }

  #fallbackOf(css: string, mode: Mode): Rgba | undefined {
    const plain = inMode(withoutVariables(css, this.#variables), mode)
    return parseColor(plain) ?? this.#evaluate(plain)
  }

  #standIn(expression: string, name: string, mode: Mode): Rgba | undefined {
    const key = `${mode} ${expression}`
    if (!this.#standIns.has(key)) this.#standIns.set(key, this.#newStandIn(expression, name, mode))
    return this.#standIns.get(key)
  }

  #newStandIn(css: string, name: string, mode: Mode): Rgba | undefined {
    if (!isSafe(css)) return undefined
    const [light, dark] = [this.#fallbackOf(css, 'light'), this.#fallbackOf(css, 'dark')]
    if (!/var\(|light-dark\(/i.test(css)) return light
    const isAuthors = !css.includes('var(--_')
    if (light && dark) return this.#add({ css, isAuthors, fallback: { light, dark } }, mode)

    const [, ...neutrals] = NEUTRALS.find(([names]) => names.test(name)) as (typeof NEUTRALS)[number]
    const fallback = { light: parseColor(neutrals[0]) as Rgba, dark: parseColor(neutrals[1]) as Rgba }
    return this.#add({ css: `var(${this.#variableOf(css)},light-dark(${neutrals}))`, isAuthors, fallback }, mode)
  }

  /** A colour such as `hsl(var(--primary))` can have a fallback only as a variable of its own. */
  #variableOf(css: string): string {
    const plain = /^var\(\s*(--[\w-]+)\s*\)$/.exec(css)?.[1]
    if (plain) return plain
    const name = `--_${Object.keys(this.#variables).length}`
    this.#variables[name] = css
    return name
  }

  #derived(css: string, color: Rgba, mode: Mode): string {
    const key = `${mode} ${css}`
    const standIn =
      this.#standIns.get(key) ?? this.#add({ css, isAuthors: false, fallback: { light: color, dark: color } }, mode)
    this.#standIns.set(key, standIn)
    return toHex(standIn)
  }

  #add(color: PageColor, mode: Mode): Rgba {
    const [red, green, blue] = color.fallback[mode].map(Math.round) as [number, number, number]
    const off = (channel: number, by: number): number => (channel > 127 ? channel - by : channel + by)
    for (let count = 0; ; count++) {
      // The steps are uneven, so that it is no colour that an author would write.
      const standIn: Rgba = [
        off(red, 1 + (count % 4)),
        off(green, 3 + ((count >> 2) % 16)),
        off(blue, 2 + (count >> 6)),
        1,
      ]
      if (this.#colors.has(keyOf(standIn))) continue
      this.#colors.set(keyOf(standIn), color)
      return standIn
    }
  }
}
