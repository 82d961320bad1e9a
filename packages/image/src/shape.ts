import { escapeUTF8 } from 'entities/escape'
import { Parser } from 'htmlparser2'

/** An element of an SVG. */
export interface Shape {
  tag: string
  attributes: Record<string, string>
  children: (Shape | string)[]
}

export function shape(tag: string, values: Record<string, string | number>, ...children: Shape['children']): Shape {
  const written = (value: string | number): string => String(typeof value === 'number' ? +value.toFixed(6) : value)
  const attributes = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, written(value)]))
  return { tag, attributes, children }
}

export const shapesIn = ({ children }: Shape): Shape[] => children.filter((child) => typeof child !== 'string')

export const descendantsOf = (element: Shape): Shape[] => [element, ...shapesIn(element).flatMap(descendantsOf)]

export function parseSvg(svg: string): Shape {
  const document = shape('', {})
  const open = [document]
  const onopentag = (tag: string, attributes: Shape['attributes']): void => {
    const element = shape(tag, attributes)
    open.at(-1)?.children.push(element)
    open.push(element)
  }
  const ontext = (text: string): void => {
    const { children } = open.at(-1) ?? document
    children.push(typeof children.at(-1) === 'string' ? `${children.pop()}${text}` : text)
  }
  new Parser({ onopentag, ontext, onclosetag: () => void open.pop() }, { xmlMode: true }).end(svg)
  return shapesIn(document)[0] ?? document
}

export function writeSvg(node: Shape | string): string {
  if (typeof node === 'string') return escapeUTF8(node)
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeUTF8(value)}"`)
  return `<${node.tag}${attributes.join('')}>${node.children.map(writeSvg).join('')}</${node.tag}>`
}

/** Puts what `change` gives in the place of each element with this tag. */
export function replaceAll(parent: Shape, tag: string, change: (found: Shape) => Shape[]): void {
  parent.children = parent.children.flatMap((child): Shape['children'] => {
    if (typeof child === 'string') return [child]
    if (child.tag === tag) return change(child)
    replaceAll(child, tag, change)
    return [child]
  })
}
