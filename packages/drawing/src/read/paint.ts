import { normalizeColor, parseColor, remembered, toHex, words } from '@mermaid-press/graphics'
import { round } from '../finish/numbers.ts'
import type { Declarations, Item } from '../item.ts'

/** The opacity goes into the colour where it can: then two modes that differ in it still fold. */
export function withOpacity(name: string, paint: string, opacityName: string, opacity: string): Declarations {
  if (opacity === '1' || paint === 'none') return { [name]: paint }
  const color = parseColor(paint)
  if (!color) return { [name]: paint, [opacityName]: opacity }
  return { [name]: toHex([color[0], color[1], color[2], color[3] * Number(opacity)]) }
}

/** Undefined for a pattern that has no gaps. */
export const dashesOf = remembered((pattern: string): string | undefined => {
  const dashes = (pattern.match(/[^\s,]+/g) ?? []).map((length) => round(Number.parseFloat(length) || 0, 1))
  const hasGaps = dashes.some((length, index) => length > 0 && (index % 2 === 1 || dashes.length % 2 === 1))
  return hasGaps ? dashes.join(' ') : undefined
})

export const isPainted = ({ tag, style, uses }: Item): boolean =>
  uses !== undefined || style.stroke !== undefined || (tag !== 'line' && style.fill !== 'none')

const FILTER = /^(blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)\((.*)\)$/s

/** With each colour in hexadecimal, so that folding can find it. Undefined for a filter that we do not know. */
export const filterOf = remembered((value: string): string | undefined => {
  if (value.startsWith('url(#')) return value
  const steps = words(value).map((step) => {
    const [, name, values = ''] = FILTER.exec(step) ?? []
    const parts = words(values).map((word) => normalizeColor(word) ?? word)
    return name && `${name}(${parts.join(' ')})`
  })
  return steps.every(Boolean) ? steps.join(' ') : undefined
})
