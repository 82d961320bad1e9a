import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { createRenderer } from '../../dist/index.js'
import mermaidPress from '../../dist/rehype.js'
import { launchBrowser, openPage } from '../support/browser.ts'
import { CHECKS, inspectFigures } from './inspect.ts'
import { medianGzipped, tally } from './tally.ts'

const FIGURES_ON_A_PAGE = 10

/** Each diagram as the only figure of a page, and in Mermaid's own layout. */
async function buildFigures(diagrams, options) {
  const settings = { cache: false, ...options }
  const processor = unified().use(remarkRehype).use(mermaidPress, settings).use(rehypeStringify)
  const renderer = createRenderer({ ...settings, fit: false })
  const figures = []
  for (const { id, source } of diagrams) {
    const fence = { type: 'root', children: [{ type: 'code', lang: 'mermaid', value: source }] }
    try {
      const html = processor.stringify(await processor.run(fence, { path: `${id}.md` }))
      const { svg, type } = await renderer.render(source)
      figures.push({ id, source, type, html, original: svg })
    } catch (error) {
      console.log(`Not built: ${id}: ${error.message}`)
      figures.push({ id, source, html: '', original: '' })
    }
  }
  await renderer.close()
  return figures
}

/** The title, columns and rows of a table of how many diagrams can be read. */
export async function measureLegibility(diagrams, options) {
  const figures = await buildFigures(diagrams, options)
  const results = []
  const browser = await launchBrowser()
  try {
    const { page } = await openPage(browser)
    for (let start = 0; start < figures.length; start += FIGURES_ON_A_PAGE) {
      const some = figures.slice(start, start + FIGURES_ON_A_PAGE)
      results.push(...(await inspectFigures(page, some)).map((faults, at) => ({ id: some[at].id, faults })))
    }
  } finally {
    await browser.close()
  }
  return [
    `Legibility, with the options ${JSON.stringify(options)}`,
    ['Diagrams', ...CHECKS, 'Median figure, gzipped'],
    [[figures.length, ...tally(CHECKS, results), medianGzipped(figures.map(({ html }) => html).filter(Boolean))]],
  ]
}
