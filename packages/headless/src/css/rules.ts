import { type AttributeSelector, parse, type Selector } from 'css-what'
import { classesOf } from '../dom/class-list.ts'
import type { Element } from '../dom/element.ts'
import { compileSelector, type Matcher } from '../dom/select.ts'
import { remembered } from '../remembered.ts'
import { normalize } from './properties.ts'
import { type Declaration, parseBlocks, parseDeclarations } from './syntax.ts'

interface CompiledSelector {
  /** An id, class or name that any match must have: `#a`, `.a`, `a`, or `*`. */
  key: string
  specificity: number
  matches: Matcher
  /** What it asks of attributes. Undefined if it also asks about siblings, content or the like. */
  asks: AttributeSelector[] | undefined
}

export interface Rule extends CompiledSelector {
  order: number
  declarations: Declaration[]
}

const validDeclarations = (inSvg: boolean) =>
  remembered((css) => parseDeclarations(css).flatMap((declaration) => normalize(declaration, inSvg) ?? []))

export const readDeclarations = validDeclarations(false)
export const readSvgDeclarations = validDeclarations(true)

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

function hasKey(element: Element, key: string): boolean {
  if (key[0] === '.') return element.getAttribute('class')?.includes(key.slice(1)) === true
  return key[0] === '#' ? element.id === key.slice(1) : key === '*' || key === element.lowerName
}

const SAME_FOR_KIN = /^(tag|universal|descendant|child|:(not|is|where|root|hover|active|focus|visited))$/

function attributeTestsOf(selector: Selector[]): AttributeSelector[] | undefined {
  const found: AttributeSelector[] = []
  for (const token of selector) {
    if (token.type === 'attribute') found.push(token)
    else if (!SAME_FOR_KIN.test(token.type === 'pseudo' ? `:${token.name}` : token.type)) return undefined
    else if (token.type === 'pseudo' && Array.isArray(token.data)) {
      const inner = attributeTestsOf(token.data.flat())
      if (!inner) return undefined
      found.push(...inner)
    }
  }
  return found
}

const compileList = remembered((list: string): CompiledSelector[] => {
  try {
    return parse(list)
      .filter((selector) => selector.every(({ type }) => type !== 'pseudo-element'))
      .map((selector) => ({
        key: keyOf(selector),
        specificity: specificityOf(selector),
        asks: attributeTestsOf(selector),
        matches: compileSelector([selector]),
      }))
  } catch {
    // As in a browser, one bad selector voids its rule.
    return []
  }
})

/** A style sheet, indexed for matching. Conditional rules are left out: a drawing has no medium. */
export class RuleSet {
  /** The text inside each `@keyframes`, by name. */
  readonly keyframes = new Map<string, string>()
  /** The names of the attributes that selectors look at, but for `id`. */
  readonly testedAttributes = new Set<string>()
  readonly #idTests = new Map<string, Matcher>()
  /** The selectors that depend on more than the attributes of an element and its ancestors. */
  readonly #placeTests = new Set<CompiledSelector>()
  readonly #byKey = new Map<string, Rule[]>()

  constructor(css: string) {
    for (const [order, { prelude, body }] of parseBlocks(css).entries()) {
      if (prelude.startsWith('@keyframes')) this.keyframes.set(prelude.slice('@keyframes'.length).trim(), body)
      const declarations = prelude.startsWith('@') ? [] : readDeclarations(body)
      if (declarations.length === 0) continue
      for (const selector of compileList(prelude)) {
        const rules = this.#byKey.get(selector.key) ?? []
        rules.push({ ...selector, order, declarations })
        this.#byKey.set(selector.key, rules)
        this.#noteTests(selector)
      }
    }
  }

  #noteTests(selector: CompiledSelector): void {
    if (!selector.asks) this.#placeTests.add(selector)
    for (const token of selector.asks ?? []) {
      const key = token.name === 'id' && `${token.action} ${token.ignoreCase} ${token.value}`
      if (!key) this.testedAttributes.add(token.name)
      else if (!this.#idTests.has(key)) this.#idTests.set(key, compileSelector([[token]]))
    }
  }

  /** Which of the selectors' tests an element's id passes. Nearly every id is another, but few kinds are. */
  kindOfId(element: Element): string {
    let results = ''
    for (const test of this.#idTests.values()) results += test(element) ? '+' : '-'
    return results
  }

  /** How an element does on the selectors that depend on its place. Empty if none of them could match it. */
  placeOf(element: Element): string {
    let results = ''
    let isConcerned = false
    for (const { key, matches } of this.#placeTests) {
      const could = hasKey(element, key)
      isConcerned ||= could
      results += could && matches(element) ? '+' : '-'
    }
    return isConcerned ? results : ''
  }

  /** The weakest first. */
  matching(element: Element): Rule[] {
    const found: Rule[] = []
    const gather = (key: string): void => {
      const rules = this.#byKey.get(key)
      if (rules) for (const rule of rules) if (rule.matches(element)) found.push(rule)
    }
    gather('*')
    gather(element.lowerName)
    if (element.id) gather(`#${element.id}`)
    for (const name of classesOf(element)) gather(`.${name}`)
    return found.length > 1 ? found.sort((a, b) => a.specificity - b.specificity || a.order - b.order) : found
  }
}
