import type { Element } from '../dom/element.ts'
import { Kinship } from './kinship.ts'
import { RuleSet } from './rules.ts'

const MOST_SHEETS = 30
const MOST_KINS_AND_STYLES = 10_000

/** The `<style>` elements of a document. */
export class Sheets {
  readonly #elements = new Set<Element>()
  /** Diagrams of one type and theme have the same sheet, unless they define classes. */
  readonly #known = new Map<string, Kinship>()
  #current: Kinship | undefined

  changed(style: Element): void {
    this.#elements.add(style)
    this.#current = undefined
  }

  get current(): Kinship {
    if (!this.#current) {
      for (const style of this.#elements) if (!style.isConnected) this.#elements.delete(style)
      const css = Array.from(this.#elements, (style) => style.textContent).join('\n')
      this.#makeRoom()
      this.#current = this.#known.get(css) ?? new Kinship(new RuleSet(css))
      this.#known.delete(css)
      this.#known.set(css, this.#current)
    }
    return this.#current
  }

  /** Forgets those that were used longest ago. */
  #makeRoom(): void {
    let size = 0
    for (const [at, [css, kinship]] of [...this.#known].reverse().entries()) {
      size += kinship.size
      if (at >= MOST_SHEETS || size > MOST_KINS_AND_STYLES) this.#known.delete(css)
    }
  }
}
