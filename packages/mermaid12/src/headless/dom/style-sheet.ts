import { type CssBlock, parseBlocks } from '@mermaid-press/graphics'
import { InlineStyle } from './inline-style.ts'

class CSSRule {
  readonly #block: CssBlock
  readonly style = new InlineStyle({
    namespaceURI: '',
    getAttribute: () => this.#block.body,
    setAttribute: (_name, body) => {
      this.#block.body = String(body)
    },
  })

  constructor(block: CssBlock) {
    this.#block = block
  }
  get cssText(): string {
    return `${this.#block.prelude} { ${this.#block.body} }`
  }
}

const rulesOf = (css: string): CSSRule[] => parseBlocks(css).map((block) => new CSSRule(block))

/** Mermaid builds CSS text with it. It is never applied to the page. */
export class CSSStyleSheet {
  cssRules: CSSRule[] = []

  replaceSync(css: string): void {
    this.cssRules = rulesOf(css)
  }
  insertRule(css: string, index = 0): number {
    this.cssRules.splice(index, 0, ...rulesOf(css).slice(0, 1))
    return index
  }
}
