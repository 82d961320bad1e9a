// One tool's turn, as a process of its own: `node contender.mjs <tool> <job.json>`. Prints what it drew, as JSON.
// It is JavaScript because stripping types would add a tenth of a second to every turn.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const [tool, jobFile] = process.argv.slice(2)
/** `files` holds the diagrams of each Markdown file. */
const { files, cache, options, launchOptions } = JSON.parse(readFileSync(jobFile, 'utf8'))

async function pipeline(plugin, options, writing = {}) {
  const names = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']
  const [{ unified }, parse, toHast, stringify] = await Promise.all(names.map((name) => import(name)))
  const processor = unified()
    .use(parse.default)
    .use(toHast.default)
    .use(plugin, options)
    .use(stringify.default, writing)
  return async (sources) => {
    const markdown = sources.map((source) => `\`\`\`\`\`mermaid\n${source}\n\`\`\`\`\`\n`).join('\n')
    return String(await processor.process(markdown))
  }
}

const each = (draw) => async (sources) => {
  let drawn = ''
  for (const source of sources) drawn += await draw(source)
  return drawn
}

/** The least plugin that calls Mermaid 13's `render`, once with each of `calls`. It keeps the last drawing. */
async function bareMermaid(calls) {
  const [{ default: mermaid }, { visitParents }] = await Promise.all([
    import('mermaid'),
    import('unist-util-visit-parents'),
  ])
  let count = 0
  const plugin = () => async (tree) => {
    const blocks = []
    visitParents(tree, { tagName: 'pre' }, (pre) => void blocks.push(pre))
    for (const pre of blocks) {
      const source = pre.children[0].children[0].value
      for (const options of calls) {
        const { svg } = await mermaid.render(`drawing${count++}`, source, options)
        Object.assign(pre, { type: 'raw', value: svg })
      }
    }
  }
  return pipeline(plugin, {}, { allowDangerousHtml: true })
}

let close = async () => {}
const TOOLS = {
  'mermaid-press': async () =>
    pipeline((await import('../../dist/rehype.js')).default, { cache, onError: 'warn', ...options }),
  'bare Mermaid 13': () => bareMermaid([{}]),
  // No plugin that shows both modes with Mermaid 13 can take less.
  'bare Mermaid 13, both modes': () => bareMermaid([{}, { config: { theme: 'dark' } }]),
  'rehype-mermaid': async () =>
    pipeline((await import('rehype-mermaid')).default, { launchOptions, errorFallback: () => undefined }),
  async 'warm Chromium page'() {
    const browser = await (await import('playwright-core')).chromium.launch(launchOptions)
    close = () => browser.close()
    const page = await browser.newPage()
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve('../../node_modules/mermaid12/dist/mermaid.min.js'),
    })
    return each((source) => page.evaluate(async (text) => (await mermaid.render('drawing', text)).svg, source))
  },
  async 'beautiful-mermaid'() {
    const { renderMermaidSVG } = await import('beautiful-mermaid')
    return each((source) => {
      try {
        return renderMermaidSVG(source)
      } catch {
        return ''
      }
    })
  },
}

const draw = await TOOLS[tool]()
const resident = () => process.memoryUsage.rss() / 2 ** 20
// unified sets its plugins up at the first file, so no worker has started yet.
const result = { bytes: 0, drawn: 0, marks: [], host: resident() }
for (const sources of files) {
  const output = await draw(sources)
  result.bytes += Buffer.byteLength(output)
  // Mermaid nests an svg in some drawings, but gives the namespace and a role only to the outermost.
  result.drawn += output.match(tool === 'beautiful-mermaid' ? /<svg xmlns/g : /<svg[^>]* role=/g)?.length ?? 0
  result.marks.push([performance.now(), files.length > 60 ? resident() : 0, output.length > 0])
}
await close()
console.log(JSON.stringify(result))
