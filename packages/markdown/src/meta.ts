/** The settings on a fence's first line. `render`, `version`, `fit` and `viewer` default to the site's options. */
export interface FenceMeta {
  /** A caption for the diagram. */
  title?: string
  /** The name that a screen reader gives the diagram. */
  alt?: string
  /** Whether the diagram is drawn while the site is built, or in the reader's browser. */
  render?: 'auto' | 'build' | 'client'
  /** Which Mermaid draws the diagram. */
  version?: 'auto' | 13 | 12
  /** How the diagram is fitted to the text column. */
  fit?: 'column' | 'responsive' | false
  /** Whether the diagram gets controls for zoom, full screen, copy and download. */
  viewer?: boolean
  /** A file to read the diagram from, relative to the Markdown file. */
  file?: string
}

export class MetaError extends Error {}

const FITS = { column: 'column', responsive: 'responsive', false: false } as const
const VERSIONS = { auto: 'auto', 13: 13, 12: 12 } as const

// A word, with an optional value that is quoted or runs to the next space. Quoted text by itself is passed over.
const PAIR = /([^\s="'{}]+)(?:=(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^\s}]*)))?|"[^"]*"|'[^']*'/gs

/** Reads what follows the language on a fence's first line. Words meant for other tools are ignored. */
export function parseMeta(text: string): FenceMeta {
  const meta: FenceMeta = {}
  for (const [, key, doubleQuoted, singleQuoted, bare] of text.matchAll(PAIR)) {
    const value = (doubleQuoted ?? singleQuoted)?.replace(/\\(["'\\])/g, '$1') ?? bare
    if ((key === 'title' || key === 'alt' || key === 'file') && value) meta[key] = value
    if (key === 'viewer') meta.viewer = oneOf(key, value ?? 'true', ['true', 'false']) === 'true'
    if (key === 'render' && value !== undefined) meta.render = oneOf(key, value, ['auto', 'build', 'client'])
    if (key === 'version' && value !== undefined) meta.version = VERSIONS[oneOf(key, value, ['auto', '13', '12'])]
    if (key === 'fit' && value !== undefined) meta.fit = FITS[oneOf(key, value, ['column', 'responsive', 'false'])]
  }
  return meta
}

function oneOf<Value extends string>(key: string, value: string, allowed: Value[]): Value {
  const found = allowed.find((candidate) => candidate === value)
  if (!found) throw new MetaError(`"${key}" cannot be "${value}". It takes: ${allowed.join(', ')}`)
  return found
}

/**
 * A Markdown parser takes the backslashes out of `title="The \"big\" one"`, and the value would end at the second
 * quote. This escapes such quotes again, by the fence's first `line` as it was typed.
 */
export function withEscapedQuotes(meta: string, line: string): string {
  if (line.includes(meta)) return meta
  const typed = line.match(/\\.|["']|&(?:quot|apos|#3[49]|#x2[27]);/gi)?.filter((each) => !/^\\[^"']/.test(each)) ?? []
  if (typed.length !== meta.match(/["']/g)?.length) return meta
  let opening: string | undefined
  return meta.replace(/(=?)(\\*)(["'])/g, (whole, equals, backslashes, quote) => {
    const isPlain = typed.shift() === quote
    if (quote === opening && !isPlain) return `${equals}${backslashes}${backslashes}\\${quote}`
    if (backslashes || !isPlain) return whole
    if (quote === opening) opening = undefined
    else if (equals) opening ??= quote
    return whole
  })
}
