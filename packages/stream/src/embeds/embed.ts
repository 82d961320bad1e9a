import { ERROR_CLASS } from '@mermaid-press/figure'
import { type FenceMeta, parseMeta } from '@mermaid-press/markdown/meta'
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { element, trusted } from '../elements.ts'

/** A part of the text that a heavy library shows. */
export interface Embed {
  kind: 'diagram' | 'formula' | 'code'
  source: string
  language: string
  meta: string
  /** False for a formula within a line. */
  display: boolean
  /** Whether its source may still grow. */
  open: boolean
}

/** What is wrong with an embed's source, as opposed to the network or the machine. */
export class Mistake extends Error {}

export const messageOf = (error: unknown): string => String(Object(error).message ?? Object(error).str ?? error)

function sourceElement({ kind, source, language }: Embed, highlighted?: string): Element {
  // Other scripts of the page would take over a `language-mermaid`.
  const className = kind === 'code' && language ? [`language-${language}`] : undefined
  const code = element('code', { className }, highlighted === undefined ? source : trusted(highlighted))
  return kind === 'formula' ? code : element('pre', { tabIndex: 0 }, code)
}

export const sourceHtml = (embed: Embed, highlighted?: string): string =>
  toHtml(sourceElement(embed, highlighted), { allowDangerousHtml: true })

export function errorHtml(embed: Embed, error: unknown): string {
  if (embed.kind !== 'diagram') return toHtml(element('code', { title: messageOf(error) }, embed.source))
  const report = element('div', { className: [ERROR_CLASS] }, `This diagram could not be drawn. ${messageOf(error)}`)
  return toHtml([report, sourceElement(embed)])
}

/** Only these are taken from a fence's meta: text from a stranger must not name a file to read. */
export function metaOf({ meta }: Embed): Pick<FenceMeta, 'title' | 'alt' | 'version' | 'fit'> {
  try {
    const { title, alt, version, fit } = parseMeta(meta)
    return { title, alt, version, fit }
  } catch {
    return {}
  }
}
