import { type Declarations, type Item, item, linked, round, withOwnDirection } from '@mermaid-press/drawing'
import { baselineOffset } from '@mermaid-press/graphics'
import type { FontKey, Measurer } from '../fonts.ts'
import { fillOf, type Style, strokeOf, styleOf } from './style.ts'
import { textIn, type XmlElement } from './xml.ts'

export interface TextReading {
  measurer: Measurer
  /** The list of families that the SVG names for the one that the diagram asked for. */
  familiesFor(asked: string): string
}

/** Text of one style. */
interface Run {
  text: string
  style: Style
  /** How far it stands below the line's position. */
  shift: number
  link: XmlElement | undefined
}

/** Runs that are anchored together. */
interface Line {
  x: number
  y: number
  runs: Run[]
}

const ANCHOR_SHARES: Record<string, number> = { middle: 0.5, end: 1 }
const WEIGHTS: Record<string, number> = { normal: 400, lighter: 100, bold: 700, bolder: 700 }
/** Of Arial, as a share of the font's size. */
const X_HEIGHT = 0.528

/** A `<text>` as one item for each of its lines. Baselines become plain, since not every tool knows the others. */
export function textItems(text: XmlElement, style: Style, reading: TextReading): Item[] {
  const lines: Line[] = [{ x: 0, y: 0, runs: [] }]
  let penY = 0
  const visit = (element: XmlElement, own: Style, link: XmlElement | undefined): void => {
    const { x, y, dx = 0, dy = 0 } = element.attributes
    penY = Number(y ?? penY) + Number(dy)
    if (x !== undefined || element === text) lines.push({ x: Number(x ?? 0) + Number(dx), y: penY, runs: [] })
    for (const child of element.children) {
      const line = lines.at(-1) as Line
      if (typeof child === 'string') line.runs.push({ text: child, style: own, shift: penY - line.y, link })
      else if (child.name === 'tspan') visit(child, styleOf(child, own), link)
      else if (child.name === 'a') visit(child, styleOf(child, own), child)
    }
  }
  visit(text, style, undefined)
  return withOwnDirection(lines.flatMap((line) => lineItem(line, reading)))
}

/** Gives each space that shows a form that neither SVG nor an HTML minifier collapses, and drops the others. */
function withFirmSpaces(runs: Run[]): Run[] {
  let followsSpace = true
  for (const [index, run] of runs.entries()) {
    const isKept = run.style['xml:space'] === 'preserve'
    let text = run.text.replace(isKept ? /[\t\n]/g : /[\t\n ]+/g, ' ')
    if (isKept) text = text.replace(/(?<= ) /g, '\u00a0')
    if (followsSpace) text = text.replace(/^ /, isKept ? '\u00a0' : '')
    if (index === runs.length - 1) text = text.replace(/ $/, isKept ? '\u00a0' : '')
    if (text) followsSpace = text.endsWith(' ')
    run.text = text
  }
  return runs.filter(({ text }) => text)
}

const fontKeyOf = (style: Style): FontKey => ({
  family: style['font-family'],
  size: Number(style['font-size']),
  weight: WEIGHTS[style['font-weight']] ?? (Number(style['font-weight']) || 400),
})

function runStyleOf(style: Style, { family, size, weight }: FontKey, reading: TextReading): Declarations {
  const slant = style['font-style'] === 'normal' ? '' : 'italic '
  const font = `${slant}${weight === 400 ? '' : `${weight} `}${round(size, 2)}px ${reading.familiesFor(family)}`
  const declarations: Declarations = { font, ...fillOf(style), ...strokeOf(style) }
  // A gradient would need the box of the whole label.
  for (const name of ['fill', 'stroke']) if (declarations[name]?.startsWith('url(')) delete declarations[name]
  if (style['letter-spacing'] !== '0') declarations['letter-spacing'] = `${style['letter-spacing']}px`
  if (style['text-decoration'] !== 'none') declarations['text-decoration'] = style['text-decoration']
  return declarations
}

function lineItem(line: Line, reading: TextReading): Item[] {
  const runs = withFirmSpaces(line.runs)
  const [first] = runs
  if (!first || runs.every(({ text, style }) => !text.trim() || style['font-size'] === '0')) return []
  const { measurer } = reading
  const anchor = first.style['text-anchor']
  const fonts = runs.map(({ style }) => fontKeyOf(style))
  const widths = runs.map(({ text }, at) => measurer.width(text, fonts[at] as FontKey, 0))
  const y = line.y + first.shift + offsetOf(first.style, fonts[0] as FontKey, measurer)

  let x = line.x - widths.reduce((sum, width) => sum + width) * (ANCHOR_SHARES[anchor] ?? 0)
  const children = runs.flatMap(({ text, style, shift, link }, at) => {
    const [font, width] = [fonts[at] as FontKey, widths[at] as number]
    const box = { x, y: y + shift - first.shift - font.size * 0.905, width, height: font.size * 1.117 }
    const dy = round(shift - (runs[at - 1] ?? first).shift, 2)
    x += width
    const span = item('tspan', { attributes: dy ? { dy } : {}, style: runStyleOf(style, font, reading), text, box })
    return link ? linked((name) => link.attributes[name], [span]) : span
  })
  const style: Declarations = anchor in ANCHOR_SHARES ? { 'text-anchor': anchor } : {}
  return [item('text', { attributes: { x: line.x, y }, style, children })]
}

function offsetOf({ 'dominant-baseline': baseline }: Style, font: FontKey, measurer: Measurer): number {
  if (baseline === 'auto') return 0
  const { ascent, descent } = measurer.metrics(font)
  // Browsers round the ascent and the descent, each by itself.
  return baselineOffset(baseline, {
    ascent: Math.round(ascent),
    descent: Math.round(descent),
    xHeight: font.size * X_HEIGHT,
  })
}

export function tooltipOf({ children }: XmlElement): string | undefined {
  const [first] = children
  return typeof first === 'object' && first.name === 'title' ? textIn(first) : undefined
}
