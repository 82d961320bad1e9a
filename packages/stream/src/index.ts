// The entry point in Node. Browsers get browser/index.ts, which has these types.
import { createHash } from 'node:crypto'
import type { MarkdownStream } from './contract.ts'
import { documentHtml } from './document.ts'
import { checkText, type MarkdownOptions, readOptions } from './options.ts'

export type { MarkdownStream, StreamStats } from './contract.ts'
export type { MarkdownOptions } from './options.ts'

/** Resolves to safe HTML. A diagram or formula that is wrong shows its source and its error. */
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

/** Shows Markdown in an element of the page while it arrives. The element's content is replaced. */
export const createMarkdownStream: (element: HTMLElement, options?: MarkdownOptions) => MarkdownStream = () => {
  throw new Error(
    '`createMarkdownStream` needs a browser, and a bundler that uses the "browser" export condition. In Node, use `renderMarkdown`.',
  )
}
