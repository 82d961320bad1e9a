import { scanTo } from '@mermaid-press/graphics'

const MOST_SUBSTITUTIONS = 50

/** Replaces each `var()`. Undefined if one has no value and no fallback. */
export function substitute(value: string, lookUp: (name: string) => string | undefined): string | undefined {
  let text = value
  for (let count = 0; count < MOST_SUBSTITUTIONS; count++) {
    const start = text.indexOf('var(')
    if (start < 0) return text
    const end = scanTo(text, ')', start + 4)
    const comma = Math.min(end, scanTo(text, ',', start + 4))
    const found = lookUp(text.slice(start + 4, comma).trim()) ?? (comma < end ? text.slice(comma + 1, end) : undefined)
    if (found === undefined) return undefined
    text = text.slice(0, start) + found.trim() + text.slice(end + 1)
  }
  return undefined
}

/** The name in a value that is one `var()` and nothing else. */
export const soleVariable = (value: string): string | undefined => /^var\(\s*(--[\w-]+)\s*(,.*)?\)$/.exec(value)?.[1]
