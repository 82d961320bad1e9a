import type { Element, Properties } from 'hast'
import { find, html, type Info, type Schema, svg } from 'property-information'

const TOKEN = /<(\/?)([^\s/>]+)([^>]*)>|[^<]+/g
const ATTRIBUTE = /([^\s=]+)="([^"]*)"/g

/**
 * One of our own SVGs as hast. The finishing writes only tags, attributes in double quotes, and text, and escapes
 * `<` everywhere and `>` in attributes. A general parser would take most of the time of a cached build.
 */
export function parseSvg(text: string): Element['children'] {
  const root: Element = { type: 'element', tagName: '', properties: {}, children: [] }
  const open = [{ element: root, inside: svg }]
  for (const token of text.matchAll(TOKEN)) {
    const { element: parent, inside } = open.at(-1) ?? { element: root, inside: svg }
    const tagName = token[2]
    if (token[1]) open.pop()
    else if (tagName) {
      const attributes = token[3] ?? ''
      const schema = tagName === 'svg' ? svg : inside
      const element: Element = { type: 'element', tagName, properties: propertiesOf(attributes, schema), children: [] }
      parent.children.push(element)
      if (!attributes.endsWith('/')) open.push({ element, inside: tagName === 'foreignObject' ? html : schema })
    } else {
      const value = unescaped(token[0])
      // Serializers leave a style's text unescaped, but within SVG a browser reads `<` there as the start of a tag.
      parent.children.push({ type: 'text', value: parent.tagName === 'style' ? value.replaceAll('<', '\\3c ') : value })
    }
  }
  return root.children
}

const ESCAPED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' }

/** The finishing writes no other entities. */
const unescaped = (text: string): string =>
  text.includes('&') ? text.replace(/&(amp|lt|gt|quot);/g, (_all, name: string) => ESCAPED[name] ?? '') : text

/** The finishing writes few names, so these stay small. */
const INFOS = new Map([html, svg].map((schema) => [schema, new Map<string, Info>()]))

function infoOf(name: string, schema: Schema): Info {
  const known = INFOS.get(schema)
  const info = known?.get(name) ?? find(schema, name)
  known?.set(name, info)
  return info
}

function propertiesOf(attributes: string, schema: Schema): Properties {
  const properties: Properties = {}
  for (let found = ATTRIBUTE.exec(attributes); found; found = ATTRIBUTE.exec(attributes)) {
    const value = unescaped(found[2] ?? '')
    const { property, spaceSeparated } = infoOf(found[1] ?? '', schema)
    properties[property] = spaceSeparated ? value.split(' ') : value
  }
  return properties
}
