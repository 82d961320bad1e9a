import { type Declarations, type Item, item, round } from '@mermaid-press/drawing'
import type { Rect } from '@mermaid-press/graphics'
import { textWidth } from '@mermaid-press/typefaces'
import { ANCHOR_SHARES, chunksOf, type Element, layOutText, type Style, styleOf } from '../headless/index.ts'
import { paintWithOpacity, strokeOf } from './paint.ts'
import { linked } from './urls.ts'

/** Text of one style, where a layout has put it. */
export interface Run {
  element: Element
  text: string
  x: number
  baseline: number
  width: number
  paint: Declarations
}

function fontOf(style: Style): Declarations {
  const { families, size, letterSpacing, wordSpacing } = style.font
  const weight = style.get('font-weight')
  return {
    font: `${style.get('font-style') === 'normal' ? '' : 'italic '}${weight === '400' ? '' : `${weight} `}${round(size, 2)}px ${families}`,
    ...(letterSpacing && { 'letter-spacing': `${round(letterSpacing, 2)}px` }),
    ...(wordSpacing && { 'word-spacing': `${round(wordSpacing, 2)}px` }),
  }
}

/** Underlines and the like reach down from every ancestor in the label. */
function decorationOf(element: Element): Declarations {
  const lines = new Set<string>()
  for (let node: Element | null = element; node && node.localName !== 'svg'; node = node.parentElement) {
    for (const line of styleOf(node).own['text-decoration']?.split(' ') ?? []) if (line !== 'none') lines.add(line)
  }
  return lines.size > 0 ? { 'text-decoration': [...lines].join(' ') } : {}
}

/** Gives the width of what it took off. */
function cut(run: Run, spaces: RegExp): number {
  const width = textWidth(spaces.exec(run.text)?.[0] ?? '', styleOf(run.element).font)
  run.width -= width
  run.text = run.text.replace(spaces, '')
  return width
}

/** Takes the spaces off a line's ends, where SVG would drop them and so shift the rest. */
function trim(line: Run[]): Run[] {
  const hasInk = ({ text }: Run): boolean => /[^ ]/.test(text)
  const runs = line.slice(Math.max(0, line.findIndex(hasInk)), line.findLastIndex(hasInk) + 1)
  const [first, last] = [runs[0], runs.at(-1)]
  if (first) first.x += cut(first, /^ +/)
  if (last) cut(last, / +$/)
  return runs
}

function boxOf({ element, x, baseline, width }: Run): Rect {
  const { fontSize } = styleOf(element)
  return { x, y: baseline - fontSize * 0.905, width, height: fontSize * 1.117 }
}

/**
 * Runs that follow each other without a gap, as one `<text>`. It is anchored where the label was aligned,
 * so that it stays in its box in a font of other widths. Baselines are plain, since not every tool knows the others.
 */
export function lineItem(line: Run[], share: number): Item[] {
  const runs = trim(line)
  const [first] = runs
  const last = runs.at(-1)
  if (!first || !last) return []
  const anchor = share === 0.5 ? 'middle' : share === 1 ? 'end' : undefined
  const children = runs.flatMap((run, index) => {
    const before = runs[index - 1]
    const dy = round(run.baseline - (before ?? run).baseline, 1)
    // A no-break space is as wide, and neither SVG nor an HTML minifier collapses it.
    const text = run.text.replace(before?.text.endsWith(' ') ? /(?<=^| ) /g : /(?<= ) /g, '\u00a0')
    const style = { ...fontOf(styleOf(run.element)), ...run.paint, ...decorationOf(run.element) }
    const span = item('tspan', { attributes: dy ? { dy } : {}, style, text, box: boxOf(run) })
    return linked(innerLink(run.element), [span])
  })
  // HTML may have halved a closing bracket, which SVG will not.
  const end = last.x + textWidth(last.text, styleOf(last.element).font)
  const attributes = { x: first.x + (end - first.x) * share, y: first.baseline }
  return [item('text', { attributes, style: anchor ? { 'text-anchor': anchor } : {}, children })]
}

function innerLink(element: Element | null): Element | null {
  if (!element || /^(text|foreignObject)$/.test(element.localName)) return null
  return element.localName === 'a' ? element : innerLink(element.parentElement)
}

/** Splits where a run does not begin at the end of the last. */
export function unbrokenLines(runs: Run[]): Run[][] {
  const lines: Run[][] = []
  for (const run of runs) {
    const last = lines.at(-1)?.at(-1)
    const follows = last && Math.abs(last.x + last.width - run.x) < 0.1 && Math.abs(last.baseline - run.baseline) < 12
    if (follows) lines.at(-1)?.push(run)
    else lines.push([run])
  }
  return lines
}

const isShown = (style: Style): boolean =>
  style.get('visibility') === 'visible' &&
  style.fontSize > 0 &&
  (style.get('fill') !== 'none' || style.get('stroke') !== 'none')

export function svgTextItems(text: Element): Item[] {
  return chunksOf(layOutText(text, 1)).flatMap((chunk) => {
    const share = ANCHOR_SHARES[chunk[0]?.run.style.get('text-anchor') ?? ''] ?? 0
    const runs = chunk
      .filter(({ run }) => isShown(run.style))
      .map(({ run: { element, text, style }, x, y, width }) => {
        const paints = Object.entries({ ...paintWithOpacity(style, 'fill'), ...strokeOf(style) })
        const paint = Object.fromEntries(paints.filter(([, value]) => !value.startsWith('url(')))
        return { element, text, x, baseline: y, width, paint }
      })
    return unbrokenLines(runs).flatMap((line) => lineItem(line, share))
  })
}
