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
      ontext(text) {
        const { tagName, children } = open.at(-1)?.element ?? root
        // Serializers leave a style's text unescaped, but within SVG a browser reads `<` there as the start of a tag.
        const value = tagName === 'style' ? text.replaceAll('<', '\\3c ') : text
        const last = children.at(-1)
        if (last?.type === 'text') last.value += value
        else children.push({ type: 'text', value })
      },
    },
    { xmlMode: true },
  )
  parser.end(text)
  return root.children
}

function propertiesOf(attributes: Record<string, string>, schema: Schema): Properties {
  const properties: Properties = {}
  for (const [name, value] of Object.entries(attributes)) {
    const { property, spaceSeparated } = find(schema, name)
    properties[property] = spaceSeparated ? value.split(/\s+/).filter(Boolean) : value
  }
  return properties
}
