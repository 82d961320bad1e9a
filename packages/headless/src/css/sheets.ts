import type { Element } from '../dom/element.ts'
import { remembered } from '../remembered.ts'
import { RuleSet } from './rules.ts'

// Diagrams of one type and theme have the same sheet, unless they define classes.
const ruleSetOf = remembered((css) => new RuleSet(css), 40)

/** The `<style>` elements of a document. */
export class Sheets {
  readonly #elements = new Set<Element>()
  #rules: { set: RuleSet } | undefined

  changed(style: Element): void {
    this.#elements.add(style)
    this.#rules = undefined
  }

  /** Another object after every change, so that a computed style can tell that it is out of date. */
  get current(): { set: RuleSet } {
    if (!this.#rules) {
      for (const style of this.#elements) if (!style.isConnected) this.#elements.delete(style)
      this.#rules = { set: ruleSetOf(Array.from(this.#elements, (style) => style.textContent).join('\n')) }
    }
    return this.#rules
  }
}
