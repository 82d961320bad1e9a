import { hasEmphasis } from '@mermaid-press/mermaid13'
import { decodeHTML } from 'entities/decode'
import type { Label } from './model.ts'

const BREAK = /<\/?br\s*\/?>|\\n|\r\n?/gi
const MARKUP = /<\/?[a-z][^>]*>|fa[bklrs]?:fa-[\w-]+/gi
const EMPHASIS = /(\*{1,3})(?=\S)(.+?)\1|\b(_{1,3})(?=\S)(.+?)\3\b/g
/** Mermaid's own stand-ins for the ends of an entity. However they are written, they are never drawn. */
const PLACEHOLDER = /ﬂ°|¶ß/g
const NAMES: Record<string, string> = { '"': 'quot', '<': 'lt', '>': 'gt', '&': 'amp' }

/** What Mermaid or HTML would take for syntax, even between quotes. */
const SYNTAX = /["<>`]|&(?=\S)|#(?=\w+;)|\\(?=n)|\$(?=\$)|%(?=%)|:(?=fa-)|=$|(?<=direction)[^\S\n](?=\s*[TBLR])/g
const MARKDOWN = /[*_~[\]\\]|^[-+=#]|(?<=^\d+)[.)]/g
/** One label with stars round a word turns Markdown on for the whole chart. This is what it would change in the others. */
const INLINE_MARKDOWN = /\*|^[-+](?= )|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\](?=\()|\\(?![\p{L}\p{N} ])/gu
const NEEDS_NO_QUOTES = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ,?!']*$/u

/** Typed text as a label can hold it: no control characters, and no space at the ends of lines. */
export const tidy = (text: string): string =>
  text
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line) => line.replace(/\p{Cc}/gu, ' ').trim())
    .join('\n')
    .trim()

/** Reads a label whose quotes are already off. */
export function readContent(content: string, isMarkdown: boolean): Label {
  const lines = content.replace(BREAK, '\n')
  const plain = (isMarkdown ? lines.replace(EMPHASIS, '$2$4') : lines).replace(MARKUP, '')
  const text = decodeHTML(plain.replace(/#(\w+);/g, (_, name: string) => `&${/^\d+$/.test(name) ? '#' : ''}${name};`))
  return { text: tidy(text.replace(PLACEHOLDER, '')), isFormatted: plain !== lines || /\$\$.*\$\$/.test(lines) }
}

export function readLabel(written: string): Label {
  const markdown = /^"`(.*)`"/s.exec(written)?.[1]
  return readContent(markdown ?? written.replace(/^"([^"]*)"/, '$1'), markdown !== undefined || hasEmphasis(written))
}

const entityOf = (character: string): string => `#${NAMES[character] ?? character.codePointAt(0)};`

function quote(text: string, markdown: RegExp): string {
  const syntax = new RegExp(`${SYNTAX.source}|${markdown.source}`, 'gu')
  const escaped = text
    .split('\n')
    .map((line) => line.replace(syntax, entityOf))
    .join('<br>')
    // After the word "style", a colon and then a `#` would cost the line's last entity its semicolon.
    .replace(/:(?=\S*#)/g, entityOf)
  return `"${escaped || ' '}"`
}

/** Tidy text as it is written between brackets or in an arrow. Quotes that the label had are kept. */
export const writeLabel = (text: string, before = ''): string =>
  !before.startsWith('"') && NEEDS_NO_QUOTES.test(text) && !text.includes('direction')
    ? text
    : quote(text, INLINE_MARKDOWN)

/** Tidy text as the value of `label:`, which is read as YAML and then as Markdown. */
export const writeDataLabel = (text: string): string => quote(text, MARKDOWN)
