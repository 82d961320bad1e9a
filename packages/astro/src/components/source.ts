import type { MermaidDiagramProps } from './props.ts'

const ESCAPED: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&#39;': "'" }

/** Undoes Astro's escaping of an expression. Tags stay, since in `is:raw` content they are part of the diagram. */
export const unescapeContent = (html: string): string => html.replace(/&#?\w+;/g, (text) => ESCAPED[text] ?? text)

/** Drops the indent and the blank lines that source gets from the template round it. Front matter allows neither. */
export function dedent(source: string): string {
  const lines = source
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split(/\r?\n/)
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((width) => width >= 0))
  return lines.map((line) => line.slice(indent)).join('\n')
}

/** The props as a fence would carry them. */
export function metaOf({ title, alt, render, fit, viewer }: MermaidDiagramProps): string {
  const given = Object.entries({ title, alt, render, fit, viewer }).filter(([, value]) => value != null)
  return given.map(([key, value]) => `${key}="${String(value).replace(/["\\]/g, '\\$&')}"`).join(' ')
}
