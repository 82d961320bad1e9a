import { toHtml } from 'hast-util-to-html'
import { trusted } from './elements.ts'
import { FAILED_CLASS, showCorrected } from './embeds/correct.ts'
import { type Embed, errorHtml } from './embeds/embed.ts'
import { textHtml } from './embeds/text.ts'
import { addDefinitions, createSplitter, definitionsFor, labelsIn } from './markdown/split.ts'
import { type BlockTree, loadHtmlParser, toTree } from './markdown/tree.ts'
import type { Settings } from './options.ts'

/** A whole text as HTML. It goes by the same blocks as a stream, so the two agree. */
export async function documentHtml(
  markdown: string,
  settings: Settings,
  idPrefix: string,
  diagramHtml: (embed: Embed, index: number) => Promise<string>,
): Promise<string> {
  const { finished, open } = createSplitter(settings)(markdown)
  const blocks = [...finished, ...open]
  const known = addDefinitions(new Map(), blocks)
  const trees: BlockTree[] = []
  for (const { source } of blocks) {
    const input = { source, definitions: definitionsFor(labelsIn(source), known), open: false, idPrefix }
    const tree = toTree(input, settings)
    if (tree.needsHtmlParser) await loadHtmlParser()
    trees.push(tree.needsHtmlParser ? toTree(input, settings) : tree)
  }

  const fill = async ({ embed, holder }: BlockTree['slots'][number], index: number): Promise<void> => {
    const show = (each: Embed): Promise<string> =>
      each.kind === 'diagram' ? diagramHtml(each, index) : textHtml(each, settings)
    const html = await showCorrected(embed, show, settings.selfCorrect).catch((error) => {
      holder.properties.className = [...(holder.properties.className as string[]), FAILED_CLASS]
      return errorHtml(embed, error)
    })
    holder.children = [trusted(html)]
  }
  await Promise.all(trees.flatMap(({ slots }) => slots).map(fill))
  return trees.map(({ tree }) => `${toHtml(tree, { allowDangerousHtml: true })}\n`).join('')
}
