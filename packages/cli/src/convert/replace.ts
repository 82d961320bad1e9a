import { findFences } from '@mermaid-press/host'
import type { WrittenImage } from './images.ts'

export interface Dialect {
  isMdx: boolean
  /** Python-Markdown takes a fence's meta only in braces. */
  isMkDocs: boolean
}

/** The text with a fence in the image's place, or undefined if Markdown would not read that fence back. */
export function withDiagram(
  text: string,
  image: WrittenImage,
  source: string,
  { isMdx, isMkDocs }: Dialect,
): string | undefined {
  const { margin = '', alt, title, url, end } = image
  const start = image.start + text.slice(image.start).search(/\S/)
  const meta = Object.entries({ title, alt, image: url })
    .flatMap(([key, value]) => (value?.trim() ? [`${key}=${quoted(value)}`] : []))
    .join(' ')
  const mark = meta.includes('`') ? '~' : '`'
  let marks = mark.repeat(3)
  while (source.includes(marks)) marks += mark
  const lines = [...source.split('\n'), marks].map((line) => (line ? margin + line : margin.trimEnd()))
  const lineEnd = /\r\n?|\n/.exec(text.slice(end))?.[0] ?? /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const result =
    text.slice(0, start) +
    [marks + (isMkDocs ? `{ .mermaid ${meta} }` : `mermaid ${meta}`), ...lines].join(lineEnd) +
    text.slice(end)
  const isReadBack = findFences(result, isMdx).some((fence) => fence.start === start && fence.source === source)
  return isReadBack ? result : undefined
}

/** Escaped twice, and only where it must be: Markdown reads the line first, and the fence's meta is read after. */
function quoted(text: string): string {
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"'
  const value = text
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/\\(?=["'\\]|$)/g, '\\\\')
    .replaceAll(quote, `\\${quote}`)
  return `${quote}${value}${quote}`.replace(/\\(?=[!-/:-@[-`{-~])|&(?=#?\w+;)/g, '\\$&')
}
