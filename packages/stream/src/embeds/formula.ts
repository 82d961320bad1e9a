import katex from 'katex'
import { type Embed, Mistake, messageOf } from './embed.ts'

/** In ems. A formula from a stranger must not cover the page. */
const LARGEST_SIZE = 20

export function formulaHtml({ source, display }: Embed): string {
  try {
    return katex.renderToString(source, { displayMode: display, strict: false, trust: false, maxSize: LARGEST_SIZE })
  } catch (error) {
    throw new Mistake(messageOf(error))
  }
}
