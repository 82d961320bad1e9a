import { transformCase } from '@mermaid-press/typefaces'
import { styleOf } from '../css/cascade.ts'
import type { Style } from '../css/style.ts'
import type { Element } from '../dom/element.ts'
import { isElement, isText, type Node } from '../dom/node.ts'
import { isReplaced } from './image.ts'

/** `open` and `close` stand for the edges of an inline element; `atom` for an image or an inline block. */
export interface InlineItem {
  kind: 'text' | 'open' | 'close' | 'break' | 'atom'
  element: Element
  style: Style
  text: string
}

/** What a block holds: other blocks, and paragraphs of inline items between them. */
export type Flow = (Element | InlineItem[])[]

export const collapsesSpaces = (style: Style): boolean => /^(normal|nowrap|pre-line)$/.test(style.get('white-space'))
export const wraps = (style: Style): boolean => !/^(nowrap|pre)$/.test(style.get('white-space'))

export function flowOf(block: Element, nodes: Node[] = block.childNodes): Flow {
  const flow: Flow = []
  const open: InlineItem[] = []
  let items: InlineItem[] = []
  let afterSpace = true

  const endParagraph = (): void => {
    const closes = open.map((item): InlineItem => ({ ...item, kind: 'close' })).reverse()
    if (items.some(({ kind }) => kind !== 'open' && kind !== 'close')) flow.push([...items, ...closes])
    items = [...open]
    afterSpace = true
  }
  const addText = (written: string, element: Element): void => {
    const style = styleOf(element)
    const keepsLines = !/^(normal|nowrap)$/.test(style.get('white-space'))
    for (const [index, line] of (keepsLines ? written.split('\n') : [written]).entries()) {
      if (index > 0) add({ kind: 'break', element, style, text: '\n' })
      let text = transformCase(line, style.get('text-transform'))
      if (!collapsesSpaces(style)) text = text.replaceAll('\t', '    ')
      else text = text.replace(/[ \t\n\r]+/g, ' ').replace(afterSpace ? /^ / : /^$/, '')
      if (text) add({ kind: 'text', element, style, text })
    }
  }
  const add = (item: InlineItem): void => {
    items.push(item)
    afterSpace = item.kind === 'break' || item.text.endsWith(' ')
  }
  const visit = (node: Node): void => {
    if (isText(node)) addText(node.data, node.parentElement as Element)
    if (!isElement(node)) return
    const item = { element: node, style: styleOf(node) }
    const display = item.style.get('display')
    if (display === 'none') return
    if (node.localName === 'br') add({ ...item, kind: 'break', text: '\n' })
    else if (node.localName === 'wbr') addText('\u200b', node)
    else if (!display.startsWith('inline')) {
      endParagraph()
      flow.push(node)
    } else if (display !== 'inline' || isReplaced(node)) add({ ...item, kind: 'atom', text: '\ufffc' })
    else {
      open.push({ ...item, kind: 'open', text: '' })
      items.push(open.at(-1) as InlineItem)
      for (const child of node.childNodes) visit(child)
      open.pop()
      items.push({ ...item, kind: 'close', text: '' })
    }
  }
  for (const node of nodes) visit(node)
  endParagraph()
  return flow
}
