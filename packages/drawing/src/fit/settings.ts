import type { MermaidConfig } from '@mermaid-press/config/portable'

const isSection = (value: unknown): value is MermaidConfig =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** `upper` wins, key by key at every depth. */
export function mergeSettings(lower: MermaidConfig, upper: MermaidConfig = {}): MermaidConfig {
  const merged = { ...lower }
  for (const [key, value] of Object.entries(upper)) {
    const below = merged[key]
    merged[key] = isSection(value) && isSection(below) ? mergeSettings(below, value) : value
  }
  return merged
}

const FONT_SIZE = /font-?size/i

/**
 * Fit's settings, less all that the site or the author has given. A size of text that they gave anywhere counts for
 * every such setting, and `wrap` can be given at the top too.
 */
export function withoutGiven(settings: MermaidConfig, given: MermaidConfig[], source: string): MermaidConfig {
  const hasFontSize = FONT_SIZE.test(source) || given.some((config) => FONT_SIZE.test(JSON.stringify(config)))
  const hasWrap = given.some((config) => 'wrap' in config)
  const keep = (ours: MermaidConfig, theirs: unknown[]): MermaidConfig => {
    const entries = Object.entries(ours).flatMap(([key, value]) => {
      const same = theirs.map((config) => Object(config)[key]).filter((each) => each !== undefined)
      if (isSection(value)) return [[key, keep(value, same)]]
      const isGiven = same.length > 0 || (hasFontSize && FONT_SIZE.test(key)) || (hasWrap && key === 'wrap')
      return isGiven ? [] : [[key, value]]
    })
    return Object.fromEntries(entries)
  }
  return keep(settings, given)
}
