import { toPixels } from '@mermaid-press/graphics'
import type { Font, Typefaces } from '@mermaid-press/typefaces'
import { PROPERTIES } from './properties.ts'

export type Values = Record<string, string>

export const INITIAL_VALUES: Readonly<Values> = Object.fromEntries(
  [...PROPERTIES].map(([name, { initial }]) => [name, initial]),
)

/** Computed values, shared by the elements that have them. Font sizes and inherited lengths are numbers of pixels. */
export class Style {
  /** The parent's own object, unless this element changes an inherited value. */
  readonly inherited: Readonly<Values>
  readonly own: Readonly<Values>
  readonly fontSize: number
  readonly #typefaces: Typefaces
  #font: Font | undefined

  constructor(inherited: Values, own: Values, typefaces: Typefaces) {
    this.inherited = inherited
    this.own = own
    this.fontSize = Number(inherited['font-size'] ?? INITIAL_VALUES['font-size'])
    this.#typefaces = typefaces
  }

  get(name: string): string {
    return this.own[name] ?? this.inherited[name] ?? INITIAL_VALUES[name] ?? ''
  }

  /** Undefined for `auto` and the like. */
  pixels(name: string, whole?: number): number | undefined {
    const value = this.own[name] ?? this.inherited[name]
    return value === undefined ? undefined : toPixels(value, this.fontSize, whole)
  }

  get font(): Font {
    this.#font ??= this.#typefaces.font({
      families: this.get('font-family'),
      size: this.fontSize,
      weight: Number(this.get('font-weight')),
      italic: this.get('font-style') !== 'normal',
      letterSpacing: this.pixels('letter-spacing'),
      wordSpacing: this.pixels('word-spacing'),
    })
    return this.#font
  }
}

/** Caches a function of a style. */
export function perStyle<Result>(compute: (style: Style) => Result): (style: Style) => Result {
  const results = new WeakMap<Style, Result>()
  return (style) => {
    let result = results.get(style)
    if (result === undefined) {
      result = compute(style)
      results.set(style, result)
    }
    return result
  }
}
