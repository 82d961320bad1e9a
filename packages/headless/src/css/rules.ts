import { parse, type Selector } from 'css-what'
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

const compileList = remembered((list: string): CompiledSelector[] => {
  try {
    return parse(list)
      .filter((selector) => selector.every(({ type }) => type !== 'pseudo-element'))
      .map((selector) => ({
        key: keyOf(selector),
        specificity: specificityOf(selector),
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
      }
    }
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
