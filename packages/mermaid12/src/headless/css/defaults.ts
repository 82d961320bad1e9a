import type { Declaration } from '@mermaid-press/graphics'
import { remembered } from '@mermaid-press/graphics'
import type { Element } from '../dom/element.ts'
import { SVG_NAMESPACE } from '../dom/namespaces.ts'
import { normalize, PROPERTIES } from './properties.ts'
import { RuleSet, readSvgDeclarations } from './rules.ts'

/** How a browser shows the HTML that people put in labels. */
export const DEFAULT_RULES = new RuleSet(`
  html,body,div,p,ul,ol,dl,dt,dd,hr,pre,center,blockquote,h1,h2,h3,h4,h5,h6,caption,figure,figcaption,
  section,article,aside,header,footer,nav,main,address,details,summary{display:block}
  head,style,script,title,template,[hidden]{display:none}
  p,ul,ol,dl,pre{margin:1em 0}
  blockquote,figure{margin:1em 40px}
  dd{margin-left:40px}
  ul,ol{padding-left:40px}
  ul{list-style-type:disc}
  ol{list-style-type:decimal}
  li ul,li ol{margin:0}
  li ul{list-style-type:circle}
  li{display:list-item}
  hr{margin:.5em auto;border:1px inset #9a9a9a;border-bottom-color:#eee}
  b,strong,th{font-weight:bolder}
  i,em,cite,dfn,var,address{font-style:italic}
  u,ins{text-decoration:underline}
  s,strike,del{text-decoration:line-through}
  a[href]{color:#00e;text-decoration:underline}
  code,kbd,samp,tt,pre{font-family:monospace}
  pre{white-space:pre}
  nobr{white-space:nowrap}
  mark{background:yellow;color:black}
  small,sub,sup{font-size:smaller}
  big{font-size:larger}
  sub{vertical-align:sub}
  sup{vertical-align:super}
  center,th,caption{text-align:center}
  h1,h2,h3,h4,h5,h6{font-weight:bold}
  h1{font-size:2em;margin:.67em 0}
  h2{font-size:1.5em;margin:.83em 0}
  h3{font-size:1.17em;margin:1em 0}
  h4{margin:1.33em 0}
  h5{font-size:.83em;margin:1.67em 0}
  h6{font-size:.67em;margin:2.33em 0}
  table{display:table;border-spacing:2px;box-sizing:border-box}
  thead,tbody,tfoot{display:table-row-group}
  tr{display:table-row}
  td,th{display:table-cell;padding:1px;vertical-align:middle}
  table[border],table[border] td,table[border] th{border:1px solid gray}
`)

const HTML_HINTS = new Map(
  Object.entries({
    ...{ align: 'text-align', bgcolor: 'background-color', color: 'color', face: 'font-family' },
    ...{ width: 'width', height: 'height' },
  }),
)
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48]

/** Properties that SVG does not take as attributes, or that geometry reads from the attribute itself. */
const CSS_ONLY =
  /^(r[xy]?|width|height|transform|scale|animation|line-height|white-space|text-(align|transform)|(background|border|margin|padding|m..)-.*)$/

const hint = remembered((pair: string): Declaration[] => {
  const colon = pair.indexOf(':')
  return normalize({ name: pair.slice(0, colon), value: pair.slice(colon + 1).trim(), important: false }, true) ?? []
})
const SVG_HINTS = new Set([...PROPERTIES.keys()].filter((name) => !CSS_ONLY.test(name)))

/** What the browser's own style sheet gives an element. */
export const browserDeclarations = (element: Element): Declaration[] =>
  element.namespaceURI === SVG_NAMESPACE
    ? []
    : DEFAULT_RULES.matching(element).flatMap(({ declarations }) => declarations)

/** Whether `hintsOf` may read this attribute. */
export const isHint = ({ namespaceURI }: Element, name: string): boolean =>
  (namespaceURI === SVG_NAMESPACE ? SVG_HINTS : HTML_HINTS).has(name) || name === 'xml:space' || name === 'size'

/** What attributes such as `fill` say. Any style sheet of the page outranks them. */
export function hintsOf(element: Element): Declaration[] {
  const inSvg = element.namespaceURI === SVG_NAMESPACE
  const found: Declaration[] = []
  for (const [name, value] of element.attributeMap) {
    const property = inSvg ? SVG_HINTS.has(name) && name : HTML_HINTS.get(name)
    if (property) found.push(...hint(`${property}:${value}`))
    else if (name === 'xml:space' && value === 'preserve') found.push(...readSvgDeclarations('white-space:pre'))
    else if (name === 'size' && element.localName === 'font') found.push(...hint(`font-size:${fontSize(value)}`))
  }
  return found
}

function fontSize(size: string): number | undefined {
  const step = Number.parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0)
  return FONT_SIZES[Math.min(7, Math.max(1, step)) - 1]
}
