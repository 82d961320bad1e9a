import type { Element, Properties } from 'hast'
import { Parser } from 'htmlparser2'
import { find, html, type Schema, svg } from 'property-information'

/** An SVG as hast. It is well-formed XML, so a quick parser will do. */
export function parseSvg(text: string): Element['children'] {
  const root: Element = { type: 'element', tagName: '', properties: {}, children: [] }
  const open = [{ element: root, inside: svg }]
  const parser = new Parser(
    {
      onopentag(tagName, attributes) {
        const parent = open.at(-1)
        const schema = tagName === 'svg' ? svg : (parent?.inside ?? svg)
        const element: Element = {
          type: 'element',
          tagName,
          properties: propertiesOf(attributes, schema),
          children: [],
        }
        parent?.element.children.push(element)
        open.push({ element, inside: tagName === 'foreignObject' ? html : schema })
      },
      onclosetag: () => void open.pop(),
      ontext(written) {
        const text = unescaped(written)
        const { tagName, children } = open.at(-1)?.element ?? root
        // Serializers leave a style's text unescaped, but within SVG a browser reads `<` there as the start of a tag.
        const value = tagName === 'style' ? text.replaceAll('<', '\\3c ') : text
        const last = children.at(-1)
        if (last?.type === 'text') last.value += value
        else children.push({ type: 'text', value })
      },
    },
    { xmlMode: true, decodeEntities: false },
  )
  parser.end(text)
  return root.children
}

const ESCAPED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' }

/** The finishing writes no other entities, and the parser's own decoding would double its time. */
const unescaped = (text: string): string =>
  text.includes('&') ? text.replace(/&(amp|lt|gt|quot);/g, (_all, name: string) => ESCAPED[name] ?? '') : text

function propertiesOf(attributes: Record<string, string>, schema: Schema): Properties {
  const properties: Properties = {}
  for (const name in attributes) {
    const value = unescaped(attributes[name] ?? '')
    const { property, spaceSeparated } = find(schema, name)
    properties[property] = spaceSeparated ? value.split(' ') : value
  }
  return properties
}
