import { isLength, isNumber, normalizeColor, split, words } from '@mermaid-press/graphics'

type Longhands = [name: string, value: string][]

export const SIDES = ['top', 'right', 'bottom', 'left'] as const
export const BORDER_STYLES = 'none hidden solid dashed dotted double groove ridge inset outset'.split(' ')
export const WIDE_KEYWORD = /^(inherit|initial|unset|revert)$/

const sides =
  (pattern: string) =>
  (value: string): Longhands => {
    const [top = '', right = top, bottom = top, left = right] = words(value)
    return [top, right, bottom, left].map((side, index) => [pattern.replace('*', SIDES[index] ?? ''), side])
  }

const border =
  (...chosen: string[]) =>
  (value: string): Longhands => {
    const parts = { width: 'medium', style: 'none', color: 'currentcolor' }
    for (const word of words(value)) {
      parts[BORDER_STYLES.includes(word) ? 'style' : normalizeColor(word) ? 'color' : 'width'] = word
    }
    return chosen.flatMap((side) => Object.entries(parts).map(([part, to]) => [`border-${side}-${part}`, to]))
  }

function font(value: string): Longhands {
  const parts = { 'font-style': 'normal', 'font-weight': 'normal', 'line-height': 'normal' }
  if (WIDE_KEYWORD.test(value)) return [...Object.keys(parts), 'font-size', 'font-family'].map((name) => [name, value])
  const all = words(value.replace(/\s*\/\s*/, '/'))
  for (const [index, word] of all.entries()) {
    const [size = '', lineHeight = 'normal'] = word.split('/')
    if (isLength(size, false)) {
      const rest = { 'line-height': lineHeight, 'font-size': size, 'font-family': all.slice(index + 1).join(' ') }
      return Object.entries({ ...parts, ...rest })
    }
    if (/^(italic|oblique)$/.test(word)) parts['font-style'] = word
    else if (isNumber(word) || /^(bold|bolder|lighter)$/.test(word)) parts['font-weight'] = word
  }
  return []
}

function background(value: string): Longhands {
  const color = words(split(value, ',').at(-1) ?? '').find((word) => normalizeColor(word) || word.startsWith('var('))
  return color || /^none$|\(/.test(value) ? [['background-color', color ?? 'transparent']] : []
}

const SHORTHANDS: Record<string, (value: string) => Longhands> = {
  margin: sides('margin-*'),
  padding: sides('padding-*'),
  'border-width': sides('border-*-width'),
  'border-style': sides('border-*-style'),
  'border-color': sides('border-*-color'),
  border: border(...SIDES),
  ...Object.fromEntries(SIDES.map((side) => [`border-${side}`, border(side)])),
  font,
  background,
  marker: (value) => ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]),
  'list-style': (value) => [['list-style-type', words(value)[0] ?? '']],
  'text-decoration-line': (value) => [['text-decoration', value]],
  'word-wrap': (value) => [['overflow-wrap', value]],
}

export const expand = (name: string, value: string): Longhands =>
  Object.hasOwn(SHORTHANDS, name) ? (SHORTHANDS[name]?.(value) ?? []) : [[name, value]]
