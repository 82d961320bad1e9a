import { createRequire } from 'node:module'

// Without a DOM, DOMPurify has no methods. Parsing needs no sanitizing, so Mermaid's copy passes text through.
const entry = createRequire(import.meta.resolve('mermaid12'))
  .resolve('dompurify')
  .replace(/purify\.cjs\.js$/, 'purify.es.mjs')
const { default: purify } = await import(entry)
Object.assign(purify, { sanitize: (text) => text, addHook() {}, removeHook() {} })

const { default: mermaid } = await import('mermaid12')
// A sequence diagram's box asks the browser whether a word is a colour.
globalThis.window = { CSS: { supports: () => true } }

export const parse = (source) => mermaid.parse(source)
export const thrownBy = (source) =>
  parse(source).then(
    () => undefined,
    (error) => error,
  )
