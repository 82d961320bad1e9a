import { transformCase } from '@mermaid-press/typefaces'
import { styleOf } from '../css/cascade.ts'
import type { Style } from '../css/style.ts'
import type { Element } from '../dom/element.ts'
import { isElement, isText, type Text } from '../dom/node.ts'
import { resolveLength } from './viewport.ts'

export type Placement = Partial<Record<'x' | 'y' | 'dx' | 'dy', number>>

/** A stretch of one text node, with the position that attributes give its first character. */
export interface TextRun extends Placement {
  node: Text
  element: Element
  style: Style
  text: string
}

const PLACES = ['x', 'y', 'dx', 'dy'] as const

/** The text of a `<text>`, with its white space collapsed. */
export function runsOf(text: Element): TextRun[] {
  const runs: TextRun[] = []
  let afterSpace = true
  const visit = (element: Element): void => {
    const style = styleOf(element)
    const first = runs.length
    for (const node of element.childNodes) {
      if (isElement(node) && /^(tspan|a|textPath)$/.test(node.localName)) {
        if (styleOf(node).own.display !== 'none') visit(node)
      } else if (isText(node)) {
        let content = transformCase(node.data, style.get('text-transform')).replace(/[\t\n\r]/g, ' ')
        if (collapses(style)) content = content.replace(afterSpace ? /^ +| +(?= )/g : / +(?= )/g, '')
        if (!content) continue
        afterSpace = content.endsWith(' ')
        runs.push({ node, element, style, text: content })
      }
    }
    place(element, runs[first])
  }
  visit(text)
  const last = runs.at(-1)
  if (last && collapses(last.style)) last.text = last.text.replace(/ $/, '')
  return runs.filter((run) => run.text)
}

const collapses = (style: Style): boolean => !/^(pre|pre-wrap|break-spaces)$/.test(style.get('white-space'))

/** Inner elements come first, and win. Mermaid never gives a list of positions, so only one is read. */
function place(element: Element, run: TextRun | undefined): void {
  if (!run) return
  for (const name of PLACES) {
    const [written] = element.getAttribute(name)?.match(/[^\s,]+/) ?? []
    const value = written && resolveLength(element, written, name.endsWith('y') ? 'height' : 'width')
    if (typeof value === 'number') run[name] ??= value
  }
}
