import { remembered } from '@mermaid-press/graphics'
import purifier, { type Config } from 'dompurify'

/** Mermaid cleans each label several times in each mode. */
const memory = () =>
  remembered((question) => {
    const [text, config]: [string, Config | null] = JSON.parse(question)
    return purifier.sanitize(text, config ?? undefined)
  }, 500)
let cleaned = memory()

export default {
  addHook(...hook: Parameters<typeof purifier.addHook>): void {
    purifier.addHook(...hook)
    cleaned = memory()
  },
  sanitize: (text: string, config?: Config): string =>
    staysAsItIs(text, config) ? text : cleaned(JSON.stringify([text, config])),
}

/** What Mermaid's Markdown makes of a label with no markup. */
const PLAIN_PARAGRAPH = /^<p>[^<>&\0\r\u00a0]*<\/p>$/

/** DOMPurify returns text with no tag as it is, but reads its whole configuration first. */
function staysAsItIs(text: unknown, config: Config | undefined): boolean {
  if (typeof text !== 'string') return false
  const isMermaidsOwn = !config || JSON.stringify(config) === '{"FORBID_TAGS":["style"]}'
  return !text.includes('<') || (isMermaidsOwn && PLAIN_PARAGRAPH.test(text))
}
