import { FIGURE_CLASS } from '@mermaid-press/figure'
import { Parser } from 'htmlparser2'

/** A `pre`, or a `div.mermaid`, by its offsets in the HTML. */
export interface Block {
  start: number
  end: number
  language: string | undefined
  text: string
}

export const CODE_CLASS = 'mermaid-press-code'

/** Components can be nested, and Markdown within one is drawn already. Expressive Code has its own label and button. */
const FINISHED = [FIGURE_CLASS, CODE_CLASS, 'expressive-code']

export function findBlocks(html: string): Block[] {
  const blocks: Block[] = []
  let depth = 0
  /** The element that is being read as a block, or passed over. */
  let open: { depth: number; block?: Block; wraps?: boolean } | undefined
  const parser = new Parser({
    onopentag(name, attributes) {
      depth++
      const classes = attributes.class?.split(/\s+/) ?? []
      const language = languageOf(classes, attributes)
      if (open?.block) {
        if (name === 'code') open.block.language = language ?? open.block.language
        // As typed in a label, unless it is how the editor ends a line of code.
        if (name === 'br') open.block.text += open.wraps ? '\n' : '<br>'
        if (name === 'code') open.wraps = true
      } else if (!open && classes.some((each) => FINISHED.includes(each))) {
        open = { depth }
      } else if (!open && (name === 'pre' || (name === 'div' && classes.includes('mermaid')))) {
        const block = { start: parser.startIndex, end: html.length, language, text: '' }
        open = { depth, block, wraps: !classes.includes('mermaid') }
      }
    },
    ontext(text) {
      if (open?.block) open.block.text += text
    },
    onclosetag(_name, isImplied) {
      if (depth-- !== open?.depth) return
      const isCutShort = isImplied && html.startsWith('</', parser.startIndex)
      const end = isCutShort ? parser.startIndex : isImplied ? html.length : html.indexOf('>', parser.endIndex) + 1
      if (open?.block) blocks.push({ ...open.block, end })
      open = undefined
    },
  })
  parser.end(html)
  return blocks
}

function languageOf(classes: string[], attributes: Record<string, string>): string | undefined {
  if (classes.includes('mermaid')) return 'mermaid'
  const named = classes.map((name) => /^lang(?:uage)?-(.+)/.exec(name)?.[1]).find(Boolean)
  return named ?? attributes['data-language'] ?? attributes['data-lang']
}

export function replaceBlocks(html: string, blocks: Block[], replacements: string[]): string {
  const parts = blocks.map(({ start }, index) => html.slice(blocks[index - 1]?.end ?? 0, start) + replacements[index])
  return parts.join('') + html.slice(blocks.at(-1)?.end ?? 0)
}
