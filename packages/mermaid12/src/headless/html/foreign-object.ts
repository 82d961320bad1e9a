import { remembered } from '@mermaid-press/graphics'
import type { Typefaces } from '@mermaid-press/typefaces'
import { styleOf } from '../css/cascade.ts'
import { perStyle } from '../css/style.ts'
import type { Element } from '../dom/element.ts'
import { isElement, isText } from '../dom/node.ts'
import { geometryOf } from '../svg/shapes.ts'
import { enclose, layOutFlow } from './block.ts'
import { emptyLayout, type Fragment, place } from './fragments.ts'
import { isReplaced } from './image.ts'
import { flowOf } from './inline-items.ts'

const MOST_REMEMBERED = 1000
const ONLY_PAINTS = /^(fill|stroke|marker|--)|color$|^(opacity|filter)$/
/** These bear on a layout only through the computed style. */
const ONLY_STYLES = new Set(['class', 'style', 'id', 'xmlns'])

let forms = 0
const numberOfForm = remembered(() => forms++)

/** The same number for styles that differ in nothing but paint, as those of the two modes do. */
const formOf = perStyle(({ inherited, own }) =>
  numberOfForm(JSON.stringify(Object.entries({ ...inherited, ...own }).filter(([name]) => !ONLY_PAINTS.test(name)))),
)

/** With its length, so that no text can pass for two. */
const field = (name: string, value: string): string => ` ${name}=${value.length}:${value}`

/** All that the layout of an element's content depends on. Lists the elements on the way. */
function describe(element: Element, elements: Element[]): string {
  elements.push(element)
  let text = `<${element.localName} ${formOf(styleOf(element))}`
  element.attributeMap.forEach((value, name) => {
    if (!ONLY_STYLES.has(name)) text += field(name, value)
  })
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (isElement(node)) text += describe(node, elements)
    else if (isText(node)) text += field('', node.data)
  }
  return `${text}>`
}

function layOutAnew(holder: Element, x: number, y: number, width: number): Fragment[] {
  const layout = emptyLayout(width)
  place(layout, enclose(layOutFlow(flowOf(holder), styleOf(holder), width)), x, y)
  return layout.fragments
}

/** With the element's place in its label, so that no drawing is kept alive. */
type Detached = Omit<Fragment, 'element'> & { element: number }
const layouts = new WeakMap<Typefaces, Map<string, Detached[]>>()

/** The HTML inside a `foreignObject`, in that element's coordinates. Remembered, since each mode asks the same. */
export function layOutForeignObject(holder: Element): Fragment[] {
  const { x = 0, y = 0, width = 0, height } = geometryOf(holder)
  const elements: Element[] = []
  const key = `${x} ${y} ${width} ${height}${describe(holder, elements)}`
  // Measuring an image can raise a warning, which each drawing must get.
  if (elements.some(isReplaced)) return layOutAnew(holder, x, y, width)

  const { typefaces } = holder.ownerDocument
  const known = layouts.get(typefaces) ?? new Map<string, Detached[]>()
  layouts.set(typefaces, known)
  const found = known.get(key)
  if (found) return found.map((each) => ({ ...each, element: elements[each.element] }) as Fragment)

  const fragments = layOutAnew(holder, x, y, width)
  const places = new Map(elements.map((element, at) => [element, at]))
  if (known.size >= MOST_REMEMBERED) known.clear()
  known.set(
    key,
    fragments.map((each) => ({ ...each, element: places.get(each.element) as number })),
  )
  return fragments
}
