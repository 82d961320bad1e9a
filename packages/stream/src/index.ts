// The entry point in Node. Browsers get browser/index.ts, which has these types.
import { createHash } from 'node:crypto'
import type { MarkdownStream } from './contract.ts'
import { documentHtml } from './document.ts'
import { checkText, type MarkdownOptions, readOptions } from './options.ts'

export type { MarkdownStream, StreamStats } from './contract.ts'
export type { MarkdownOptions } from './options.ts'

/**
 * Turns a whole Markdown text into sanitised HTML, with diagrams, highlighted code and formulas. A diagram or formula
 * that has a mistake shows its source and its error. The page needs `mermaid-press/stream.css`.
 *
 * @example
 * const html = await renderMarkdown('Euler wrote $e^{i\\pi} + 1 = 0$.')
 */
export async function renderMarkdown(markdown: string, options?: MarkdownOptions): Promise<string> {
  checkText(markdown, 'renderMarkdown')
  const settings = readOptions(options)
  const id = createHash('sha256')
    .update(markdown.replace(/^\ufeff|\r/g, ''))
    .digest('hex')
    .slice(0, 8)
  return documentHtml(markdown, settings, id, async (embed, index) => {
    const { buildDiagram } = await import('./embeds/built-diagram.ts')
    return buildDiagram(embed, settings.appearance, id, index)
  })
}

/**
 * Shows Markdown in an element while the text is still arriving, and replaces the element's content. It works only in a
 * browser, and the page needs `mermaid-press/stream.css`. In Node, use `renderMarkdown`.
 *
 * @example
 * const stream = createMarkdownStream(document.querySelector('#answer'), { theme: 'ocean' })
 * for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) stream.appendContent(chunk)
 * await stream.finalize()
 */
export const createMarkdownStream: (element: HTMLElement, options?: MarkdownOptions) => MarkdownStream = () => {
  throw new Error(
    '`createMarkdownStream` needs a browser, and a bundler that uses the "browser" export condition. In Node, use `renderMarkdown`.',
  )
}
