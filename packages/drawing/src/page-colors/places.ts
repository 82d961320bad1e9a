// Where a colour can stand in a diagram and in Mermaid's settings. The same words in a label are left alone.
import { type Rgba, toHex } from '@mermaid-press/graphics'
import { replaceCalls } from './expressions.ts'
import { mayHoldPageColors } from './wanted.ts'

/** Gives a colour that Mermaid can read, for one that is the value of the property or setting `name`. */
export type StandIn = (expression: string, name: string) => Rgba | undefined

const COLOR_FUNCTION = /(?<![\w-])(?:var|color|color-mix|light-dark|hwb|(?:ok)?l(?:ab|ch)|rgba?|hsla?)\(/gi

const replaceColors = (text: string, replace: (call: string, at: number) => string | undefined): string =>
  replaceCalls(text, COLOR_FUNCTION, (call, at) => (mayHoldPageColors(call) ? replace(call, at) : undefined))

const NOT_A_COLOR = /font|family|size|width|height|radius|weight|opacity|limit|shadow|padding|margin|css|^title$/i
const namesColor = (name: string): boolean => /colou?r/i.test(name) || !NOT_A_COLOR.test(name)

const hexOf = (color: Rgba | undefined): string | undefined => color && toHex(color)

export function withStandInsInSettings<Value>(value: Value, standIn: StandIn, name = ''): Value {
  if (typeof value === 'string') {
    // Mermaid passes the site's own CSS on as it is. That of the `site` theme holds colours like any other.
    const takes = (call: string): boolean => (name === 'themeCSS' ? call.includes('var(--_') : namesColor(name))
    return replaceColors(value, (call) => (takes(call) ? hexOf(standIn(call, name)) : undefined)) as Value
  }
  if (Array.isArray(value)) return value.map((each) => withStandInsInSettings(each, standIn, name)) as Value
  if (value?.constructor !== Object) return value
  const entries = Object.entries(value).map(([key, each]) => [key, withStandInsInSettings(each, standIn, key)])
  return Object.fromEntries(entries)
}

const SETTINGS_OR_LINE = /(^\s*---[^\S\n]*\n[\s\S]*?\n[^\S\n]*---|%%\{[\s\S]*?\}%%)|.+?(?=%%\{|\n|$)/g
/** The diagram's title, and CSS that Mermaid passes on as it is. */
const NOT_SETTINGS =
  /^title:.*|^([ \t]*)themeCSS:.*(?:\n(?:\1[ \t].*|$))*|themeCSS["']?\s*:\s*(?:"(?:\\.|[^"\\])*"|'[^']*')/gm
/** The second group is the opening quote. Other colours of a list may stand before it, or after it. */
const SETTING = /(\w+)["']?\s*:\s*(?:\[(?:\s*["'][^"'\n]*["']\s*,)*\s*)?(["'])?(?:[^"'\n:]*,\s*)?$/

const before = (text: string, at: number, length = 80): string => text.slice(Math.max(0, at - length), at)

function inOwnSettings(text: string, standIn: StandIn): string {
  const skipped = Array.from(
    text.matchAll(NOT_SETTINGS),
    ({ 0: { length }, index }) => [index, index + length] as const,
  )
  return replaceColors(text, (call, at) => {
    const [, name, quote] = SETTING.exec(before(text, at, 600)) ?? []
    if (!name || !namesColor(name) || skipped.some(([from, to]) => from <= at && at < to)) return undefined
    const color = standIn(call, name)
    if (!color || quote) return hexOf(color)
    // In YAML, a bare `#` starts a comment.
    return color[3] < 1 ? `"${toHex(color)}"` : `rgb(${color.slice(0, 3).join(' ')})`
  })
}

/** The last kind is a point of a quadrant chart. */
const STYLE_STATEMENT = /(?:^|;)\s*(?:classDef|style|linkStyle|todayMarker)\s|:\s*\[[\d.\s]+,[\d.\s]+\]/
const COLOR_PROPERTY = /(?<![\w-])(fill|stroke|background|(?:\w+-)?color)\s*:\s*$/
const SEQUENCE_BLOCK = /^\s*(?:rect|box)\s+/
const C4_STYLE = /^\s*Update\w+Style\s*\(/

/** Strings, and the notes of a state diagram, which may run over several lines. */
const TEXT = /"`[^`]*`"|"[^"\n]*"|^[ \t]*note [^:\n]*$[\s\S]*?^[ \t]*end note/gm

/** `code` is the line with its text blanked out. */
function inStatement(line: string, code: string, isSequence: boolean, standIn: StandIn): string {
  if (!mayHoldPageColors(line)) return line
  const stylesFrom = code.search(STYLE_STATEMENT)
  const blockColorAt = isSequence && SEQUENCE_BLOCK.exec(line)?.[0].length
  const replaced = replaceColors(line, (call, at) => {
    if (at === blockColorAt) {
      // There, a `#` starts a comment.
      const color = standIn(call, 'fill')
      return color && (color[3] < 1 ? `rgba(${color})` : `rgb(${color.slice(0, 3)})`)
    }
    if (C4_STYLE.test(line)) return hexOf(standIn(call, /(\w*)\W*$/.exec(before(line, at))?.[1] ?? ''))
    const name = stylesFrom >= 0 && stylesFrom < at && COLOR_PROPERTY.exec(before(line, at))?.[1]
    const hex = name ? hexOf(standIn(call, name)) : undefined
    // Before a semicolon, Mermaid would read it as the code of a character.
    return hex && line[at + call.length] === ';' ? `${hex} ` : hex
  })
  // Mermaid drops the last semicolon of a line that has a style with a `#`.
  return replaced !== line && /(?:style|classDef).*:\S*#.*;/.test(replaced) ? `${replaced};` : replaced
}

export function withStandInsInSource(source: string, standIn: StandIn): string {
  if (!mayHoldPageColors(source)) return source
  const code = source.replace(TEXT, (text) => text.replace(/./g, ' '))
  const isSequence = /^\s*sequenceDiagram\b/m.test(source)
  return source.replace(SETTINGS_OR_LINE, (text: string, settings: string | undefined, at: number) =>
    settings ? inOwnSettings(text, standIn) : inStatement(text, code.slice(at, at + text.length), isSequence, standIn),
  )
}
