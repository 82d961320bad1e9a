export interface Declaration {
  name: string
  value: string
  important: boolean
}

/** A rule or an at-rule: `prelude { body }`. */
export interface CssBlock {
  prelude: string
  body: string
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

/** The index of the first of `stops` that is outside strings, escapes and brackets; else the text's length. */
export function scanTo(text: string, stops: string, from = 0): number {
  const open: string[] = []
  let quote = ''
  for (let at = from; at < text.length; at++) {
    const character = text.charAt(at)
    if (character === '\\') at++
    else if (quote) quote = character === quote ? '' : quote
    else if (open.length === 0 && stops.includes(character)) return at
    else if (character === '"' || character === "'") quote = character
    else if (character === '(' || character === '[' || character === '{') open.push(CLOSERS[character] ?? '')
    else if (character === open.at(-1)) open.pop()
  }
  return text.length
}

export function split(text: string, separators: string): string[] {
  const parts: string[] = []
  for (let from = 0; from < text.length; ) {
    const end = scanTo(text, separators, from)
    const part = text.slice(from, end).trim()
    if (part) parts.push(part)
    from = end + 1
  }
  return parts
}

export const words = (value: string): string[] => split(value, ' \t\n')

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|\/\*[\s\S]*?(?:\*\/|$)/g
const withoutComments = (css: string): string => (css.includes('/*') ? css.replace(STRING_OR_COMMENT, '$1') : css)

export function parseDeclarations(css: string): Declaration[] {
  const declarations: Declaration[] = []
  for (const part of split(withoutComments(css), ';')) {
    const colon = part.indexOf(':')
    if (colon < 1) continue
    const name = part.slice(0, colon).trim()
    const written = part.slice(colon + 1)
    const value = written.replace(/!\s*important$/i, '')
    declarations.push({
      name: name.startsWith('--') ? name : name.toLowerCase(),
      value: value.trim(),
      important: value !== written,
    })
  }
  return declarations
}

export function parseBlocks(source: string): CssBlock[] {
  const css = withoutComments(source)
  const blocks: CssBlock[] = []
  for (let from = 0; from < css.length; ) {
    const open = scanTo(css, '{', from)
    if (open === css.length) break
    const close = scanTo(css, '}', open + 1)
    // An at-rule with no block, such as @import, ends at its semicolon.
    const prelude = css.slice(from, open).replace(/^(\s*@[^;]*;)+/, '')
    blocks.push({ prelude: prelude.trim(), body: css.slice(open + 1, close) })
    from = close + 1
  }
  return blocks
}
