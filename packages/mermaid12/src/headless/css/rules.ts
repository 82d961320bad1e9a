import { type Declaration, parseBlocks, parseDeclarations, remembered } from '@mermaid-press/graphics'
import { classesOf } from '../dom/class-list.ts'
import type { Element } from '../dom/element.ts'
import { normalize } from './properties.ts'
import { type KeyedTest, mayHaveKey, type ReadSelector, readSelectors, testFrom } from './selectors.ts'

export interface Rule {
  selector: ReadSelector
  order: number
  declarations: Declaration[]
}

const validDeclarations = (inSvg: boolean) =>
  remembered((css) => parseDeclarations(css).flatMap((declaration) => normalize(declaration, inSvg) ?? []))

export const readDeclarations = validDeclarations(false)
export const readSvgDeclarations = validDeclarations(true)

/** A style sheet, indexed for matching. Conditional rules are left out: a drawing has no medium. */
export class RuleSet {
  /** The text inside each `@keyframes`, by name. */
  readonly keyframes = new Map<string, string>()
  /** The names of the attributes that selectors look at, but for `id`. */
  readonly testedAttributes = new Set<string>()
  readonly #idTests = new Set<KeyedTest>()
  readonly #placeTests = new Set<KeyedTest>()
  readonly #byKey = new Map<string, Rule[]>()

  constructor(css: string) {
    for (const [order, { prelude, body }] of parseBlocks(css).entries()) {
      if (prelude.startsWith('@keyframes')) this.keyframes.set(prelude.slice('@keyframes'.length).trim(), body)
      const declarations = prelude.startsWith('@') ? [] : readDeclarations(body)
      if (declarations.length === 0) continue
      for (const selector of readSelectors(prelude)) this.#add({ selector, order, declarations })
    }
  }

  #add(rule: Rule): void {
    const { key, attributes, idTests, placeTests } = rule.selector
    const rules = this.#byKey.get(key) ?? []
    rules.push(rule)
    this.#byKey.set(key, rules)
    for (const name of attributes) this.testedAttributes.add(name)
    for (const test of idTests) this.#idTests.add(testFrom(test))
    for (const test of placeTests) this.#placeTests.add(testFrom(test))
  }

  /** Which of the selectors' tests an element's id passes. Nearly every id is another, but few kinds are. */
  kindOfId(element: Element): string {
    let results = ''
    for (const { matches } of this.#idTests) results += matches(element) ? '+' : '-'
    return results
  }

  /** How an element does on the tests that depend on its siblings or content. Empty if it could pass none. */
  placeOf(element: Element): string {
    let results = ''
    let isConcerned = false
    for (const { key, matches } of this.#placeTests) {
      const could = mayHaveKey(element, key)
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
      if (rules) for (const rule of rules) if (rule.selector.matches(element)) found.push(rule)
    }
    gather('*')
    gather(element.lowerName)
    if (element.id) gather(`#${element.id}`)
    for (const name of classesOf(element)) gather(`.${name}`)
    return found.sort((a, b) => a.selector.specificity - b.selector.specificity || a.order - b.order)
  }
}
