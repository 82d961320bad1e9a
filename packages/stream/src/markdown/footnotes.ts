import type { Element } from 'hast'
import { defaultSchema } from 'hast-util-sanitize'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import type { Handlers } from 'mdast-util-to-hast'
import { element } from '../elements.ts'

export const FOOTNOTE_CLASS = 'mermaid-press-footnote'

/** A note stays where it is written and keeps its label, since renumbering would change finished blocks. */
export function footnoteHandlers(prefix: string): Handlers {
  const idOf = (identifier: string): string => `${prefix}-note-${identifier}`
  return {
    footnoteReference(_, { identifier, label = '' }: FootnoteReference): Element {
      const href = `#${defaultSchema.clobberPrefix}${encodeURIComponent(idOf(identifier).toWellFormed())}`
      return element('sup', {}, element('a', { href }, label ?? ''))
    },
    footnoteDefinition(state, node: FootnoteDefinition): Element {
      const parts = [element('sup', {}, node.label ?? ''), element('div', {}, ...state.all(node))]
      return element('div', { id: idOf(node.identifier), className: [FOOTNOTE_CLASS] }, ...parts)
    },
  }
}
