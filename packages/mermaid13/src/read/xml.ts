export interface XmlElement {
  name: string
  attributes: Record<string, string | undefined>
  children: (XmlElement | string)[]
}

const TOKEN = /<(\/?)([\w:-]+)((?:[^>"']|"[^"]*"|'[^']*')*)>|<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|[^<]+/g
const ATTRIBUTE = /([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }

function characterOf(entity: string, name: string): string {
  if (name[0] !== '#') return (Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || entity
  const code = Number(`0${name.slice(1)}`)
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity
}

const decoded = (text: string): string => (text.includes('&') ? text.replace(/&(#?\w+);/g, characterOf) : text)

function attributesOf(text: string): XmlElement['attributes'] {
  const attributes: XmlElement['attributes'] = {}
  for (let found = ATTRIBUTE.exec(text); found; found = ATTRIBUTE.exec(text)) {
    attributes[found[1] as string] = decoded(found[2] ?? found[3] ?? '')
  }
  return attributes
}

/**
 * Reads the well-formed SVG that Mermaid, MathJax and icon packs write, and gives its outermost element.
 * A general parser would cost a reader's browser more than the rest of this package. Safety does not depend on this
 * one: nothing is copied from the tree but what the allow-list knows.
 */
export function parseXml(markup: string): XmlElement {
  const document: XmlElement = { name: '', attributes: {}, children: [] }
  const open: XmlElement[] = []
  let parent = document
  for (let token = TOKEN.exec(markup); token; token = TOKEN.exec(markup)) {
    const name = token[2]
    if (token[1]) parent = open.pop() ?? document
    else if (name) {
      const rest = token[3] ?? ''
      const element: XmlElement = { name, attributes: attributesOf(rest), children: [] }
      parent.children.push(element)
      if (rest.endsWith('/')) continue
      open.push(parent)
      parent = element
    } else if (token[0][0] !== '<') parent.children.push(decoded(token[0]))
  }
  return elementsIn(document)[0] ?? document
}

export const elementsIn = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => typeof child !== 'string')

export const textIn = ({ children }: XmlElement): string =>
  children.filter((child) => typeof child === 'string').join('')

export function findById(element: XmlElement, id: string): XmlElement | undefined {
  if (element.attributes.id === id) return element
  for (const child of element.children) {
    const found = typeof child !== 'string' && findById(child, id)
    if (found) return found
  }
}
