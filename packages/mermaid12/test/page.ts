import { Typefaces } from '@mermaid-press/typefaces'
import { createGlobals } from '../src/headless/index.ts'

export function page(markup = '', typefaces = new Typefaces()) {
  const { document } = createGlobals(typefaces)
  document.body.innerHTML = markup
  return document
}
