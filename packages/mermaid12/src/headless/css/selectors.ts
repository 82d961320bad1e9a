import { remembered } from '@mermaid-press/graphics'
import { parse, type Selector } from 'css-what'
import type { Element } from '../dom/element.ts'
import { compileSelector, type Matcher } from '../dom/select.ts'

export interface KeyedTest {
  /** An id, class or name that any match must have: `#a`, `.a`, `a`, or `*`. */
  key: string
  matches: Matcher
}

export interface ReadSelector extends KeyedTest {
  specificity: number
  /** The names of the attributes that it looks at, but for `id`. */
  attributes: string[]
  /** Its questions about ids, and those about more than the attributes of an element and its ancestors, as JSON. */
  idTests: string[]
  placeTests: string[]
}

/** `#a` and `.a` come from the parser as attributes, marked by how their case is treated. */
const shorthandOf = (token: Selector): string | undefined =>
  token.type === 'attribute' && token.ignoreCase === 'quirks'
    ? `${token.name === 'id' ? '#' : '.'}${token.value}`
    : undefined

function specificityOf(selector: Selector[]): number {
  let sum = 0
  for (const token of selector) {
    if (token.type === 'tag') sum += 1
    else if (token.type === 'attribute') sum += shorthandOf(token)?.startsWith('#') ? 1e6 : 1e3
    else if (token.type !== 'pseudo' || token.name === 'where') continue
    else sum += Array.isArray(token.data) ? Math.max(...token.data.map(specificityOf)) : 1e3
  }
  return sum
}

function keyOf(selector: Selector[]): string {
  const start = selector.findLastIndex(({ type }) => !/^(tag|universal|attribute|pseudo)$/.test(type)) + 1
  const subject = selector.slice(start)
  const name = subject.find((token) => token.type === 'tag')?.name.toLowerCase()
  return subject.map(shorthandOf).findLast(Boolean) ?? name ?? '*'
}

/** May say yes for a class that only holds the key's name. */
export function mayHaveKey(element: Element, key: string): boolean {
  if (key[0] === '.') return element.getAttribute('class')?.includes(key.slice(1)) === true
  return key[0] === '#' ? element.id === key.slice(1) : key === '*' || key === element.lowerName
}

const withInner = (token: Selector): Selector[] =>
  token.type === 'pseudo' && Array.isArray(token.data) ? [token, ...token.data.flat().flatMap(withInner)] : [token]

const NEEDS_NO_PLACE = /^(tag|universal|attribute|descendant|child|:(not|is|where|root|hover|active|focus|visited))$/
const needsPlace = (token: Selector): boolean =>
  !NEEDS_NO_PLACE.test(token.type === 'pseudo' ? `:${token.name}` : token.type)

/** The parts of a selector that are each about one generation: an element, and perhaps its siblings. */
function generationsOf(selector: Selector[]): Selector[][] {
  const generations: Selector[][] = [[]]
  for (const token of selector) {
    if (token.type === 'descendant' || token.type === 'child') generations.push([])
    else generations.at(-1)?.push(token)
  }
  return generations
}

/** Compiled when first asked, as most rules of a theme never are. As in a browser, one bad selector voids them all. */
function matchersOf(selectors: Selector[][]): Matcher[] {
  let compiled: Matcher[] | undefined
  const compile = (): Matcher[] => {
    try {
      return selectors.map((selector) => compileSelector([selector]))
    } catch {
      return []
    }
  }
  return selectors.map((_, at) => (element) => {
    compiled ??= compile()
    return compiled[at]?.(element) ?? false
  })
}

export const testFrom = remembered((json: string): KeyedTest => {
  const selector: Selector[] = JSON.parse(json)
  return { key: keyOf(selector), matches: matchersOf([selector])[0] as Matcher }
})

function readSelector(selector: Selector[], matches: Matcher): ReadSelector {
  const tokens = selector.flatMap(withInner)
  const attributes = tokens.filter((token) => token.type === 'attribute')
  const placed = tokens.some(needsPlace) ? generationsOf(selector) : []
  return {
    key: keyOf(selector),
    matches,
    specificity: specificityOf(selector),
    attributes: attributes.map(({ name }) => name).filter((name) => name !== 'id'),
    idTests: attributes.filter(({ name }) => name === 'id').map((token) => JSON.stringify([token])),
    placeTests: placed.filter((part) => part.flatMap(withInner).some(needsPlace)).map((part) => JSON.stringify(part)),
  }
}

export const readSelectors = remembered((list: string): ReadSelector[] => {
  try {
    const selectors = parse(list).filter((selector) => selector.every(({ type }) => type !== 'pseudo-element'))
    return matchersOf(selectors).map((matches, at) => readSelector(selectors[at] as Selector[], matches))
  } catch {
    return []
  }
})
