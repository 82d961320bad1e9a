import purifier, { type Config } from 'dompurify'

export default {
  addHook: purifier.addHook,
  /** DOMPurify returns text with no tag as it is, but reads its whole configuration first. Most labels have none. */
  sanitize: (text: string, config?: Config): string =>
    typeof text === 'string' && !text.includes('<') ? text : purifier.sanitize(text, config),
}
