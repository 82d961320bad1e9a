import { remembered } from '@mermaid-press/headless'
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
  /** DOMPurify returns text with no tag as it is, but reads its whole configuration first. Most labels have none. */
  sanitize: (text: string, config?: Config): string =>
    typeof text === 'string' && !text.includes('<') ? text : cleaned(JSON.stringify([text, config])),
}
