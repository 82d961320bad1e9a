import { applyEdits, findBlocks, type HtmlCodeBlock } from '@mermaid-press/host'
import { toHtml } from 'hast-util-to-html'

const CODE_CLASS = 'mermaid-press-code'

/** Components can be nested, so some code has its bar already. Expressive Code has its own label and button. */
export const unfinishedBlocks = (html: string): HtmlCodeBlock[] =>
  findBlocks(html, { skip: [CODE_CLASS, 'expressive-code'], isFragment: true })

export const CODE_CSS =
  `.${CODE_CLASS}{margin:1em 0}.${CODE_CLASS}>pre{margin:0}` +
  `.${CODE_CLASS}>div{display:flex;align-items:center;margin:0 0 .25em;font-size:.8125em}` +
  `.${CODE_CLASS}>div>button{margin:0 0 0 auto;padding:.125em .75em;border:1px solid #8888;border-radius:.375em;` +
  'background:none;color:inherit;font:inherit;cursor:pointer}' +
  `@media print,(scripting:none){.${CODE_CLASS}>div>button{display:none}}`

const BUTTON = '<button type="button" aria-live="polite" data-mermaid-press-copy>Copy</button>'

/** Puts a bar above each code block. `styleSheet` is the HTML that gives the page `CODE_CSS`. */
export function enhanceCode(
  html: string,
  { languageLabel, copyButton }: { languageLabel: boolean; copyButton: boolean },
  styleSheet: string,
): { html: string; hasButtons: boolean } {
  const blocks = unfinishedBlocks(html).filter(({ language }) => copyButton || (languageLabel && language))
  if (blocks.length === 0) return { html, hasButtons: false }
  // Round a highlighter's wrappers, the copy button would take the line numbers too.
  const edits = blocks.map(({ inner: { start, end }, language }) => {
    const label = languageLabel && language ? `<span>${toHtml({ type: 'text', value: language })}</span>` : ''
    const bar = `<div data-pagefind-ignore>${label}${copyButton ? BUTTON : ''}</div>`
    return { start, end, text: `<div class="${CODE_CLASS}">${bar}${html.slice(start, end)}</div>` }
  })
  return { html: styleSheet + applyEdits(html, edits), hasButtons: copyButton }
}
