import type { RenderForSearch } from './host.ts'
import { PLACEHOLDER, type Site } from './site.ts'

const HOLDER = new RegExp(`v-html="'${PLACEHOLDER.source}'">`, 'g')

/** The labels of a figure's first drawing and its caption, as HTML. The drawing for phones has the same. */
function wordsOf(figure: string): string {
  const once = figure.replace(/<\/svg><svg class=.*<\/svg>/s, '')
  return Array.from(once.matchAll(/<(text|figcaption)\b[^>]*>(.*?)<\/\1>/gs), ([, , words = '']) =>
    words.replace(/<[^>]*>/g, ''),
  ).join(' ')
}

const renderPlainly: RenderForSearch = async (text, env, md) => {
  const html = await (md.renderAsync ? md.renderAsync(text, env) : md.render(text, env))
  return env.frontmatter?.search === false ? '' : html
}

/** What the local search indexes of a page: the labels of its diagrams, and none of their syntax. */
export const withLabels =
  (site: Site, render = renderPlainly): RenderForSearch =>
  async (...parts) => {
    const html = await render(...parts)
    const pages = await site.drawPagesIn(html)
    return html.replace(
      HOLDER,
      (_, key: string, index: string) => `>${wordsOf(pages.get(key)?.figures[Number(index)] ?? '')} `,
    )
  }
