/** Hides the parts of a line that are the writer's own text, keeping its length. */
export type Mask = (line: string) => string

export const hide = (text: string): string => '\uE000'.repeat(text.length)

export const hideStrings: Mask = (line) => line.replace(/"([^"]*)"/g, (_, text: string) => `"${hide(text)}"`)

/** For the types in which a colon starts free text. */
export const hideText: Mask = (line) => hideStrings(line).replace(/(?<=(?<!:):(?!:)).*/, hide)

export const asTyped: Mask = (line) => line

export const splice = (line: string, start: number, end: number, text: string): string =>
  line.slice(0, start) + text + line.slice(end)

export const inQuotes = (text: string): string => `"${text.replaceAll('"', '#quot;')}"`

/** Text in double quotes, in place of any quotes that were already round it. */
export function requoted(text: string): string {
  const inner = /^"(.*)"$/.exec(text) ?? /^'([^']*)'$/.exec(text) ?? /^“([^“”]*)”$/.exec(text)
  return inQuotes(inner?.[1]?.replaceAll('\\"', '"') ?? text)
}

/** Writes some characters as entities, for the places that have no quotes. Entities already there keep their meaning. */
export const withEntities = (text: string, characters: string): string =>
  text.replace(/(?:&#?|#)(\w+);|./gs, (found, name?: string) => {
    if (name) return `#${name};`
    return characters.includes(found) ? `#${found.charCodeAt(0)};` : found
  })

export const marginOf = (line = ''): string => /^\s*/.exec(line)?.[0] ?? ''

export const asComment = (line: string): string => line.replace(/(?=\S)/, '%% ')

/** A pattern that matches just this text. */
export const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** An id for a name that cannot be one. No line has it yet. */
export function freeId(name: string, lines: string[]): string {
  let id = name.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/^_|_$/g, '') || 'node'
  const words = new Set(lines.join('\n').split(/[^\p{L}\p{N}_]+/u))
  while (words.has(id)) id += '_'
  return id
}
