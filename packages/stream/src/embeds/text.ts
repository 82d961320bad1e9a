import type { Features } from '../options.ts'
import { type Embed, sourceHtml } from './embed.ts'

let formulas: Promise<typeof import('./formula.ts')> | undefined
let highlighter: Promise<typeof import('./highlight.ts') | undefined> | undefined

/** The HTML of a formula or of code. Each library is loaded when it is first needed. */
export async function textHtml(embed: Embed, features: Features): Promise<string> {
  if (embed.kind === 'formula') {
    formulas ??= import('./formula.ts')
    return (await formulas).formulaHtml(embed)
  }
  if (!features.highlight || !embed.language) return sourceHtml(embed)
  // Code is of use without its colours.
  highlighter ??= import('./highlight.ts').catch((error) => void console.error('mermaid-press:', error))
  return sourceHtml(embed, (await highlighter)?.highlight(embed.source, embed.language))
}
