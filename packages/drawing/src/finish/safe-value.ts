import { remembered } from '@mermaid-press/graphics'

const FUNCTIONS =
  /^(var|calc|clamp|min|max|pow|light-dark|color|color-mix|hwb|(ok)?l(ab|ch)|rgba?|hsla?|cubic-bezier|steps|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)$/

/** A value that cannot end its rule or its element, or fetch anything. */
export const isSafe = remembered((value): boolean => {
  const bare = value.replace(/"[\p{L}\p{N} ._-]*"/gu, '').replace(/url\(#\0-\w+\)/, '')
  const calls = Array.from(bare.matchAll(/([\w-]*)\(/g), ([, name]) => name ?? '')
  return (
    /^[\w\0 #%.,()/*+-]*$/.test(bare) &&
    !/\/\*/.test(bare) &&
    calls.every((name) => !name || FUNCTIONS.test(name)) &&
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
