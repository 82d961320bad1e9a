import path from 'node:path'
import { createPress, findFences, type Options, type Press, placedAsWritten, savedPage } from '@mermaid-press/host'
import { drawFences, replaceFences } from '@mermaid-press/markdown-it'
import { toHtml } from 'hast-util-to-html'
import type { EleventyConfig } from './host.ts'
import { placeholderIn, withoutRawTags, withPlaceholders } from './placeholders.ts'

const ASSETS = 'assets/mermaid-press'

function pressFor(config: EleventyConfig, options: Options): Press {
  // That filter comes with the HTML Base plugin, which puts the prefix before every address itself.
  const prefix = config.getFilter('htmlBaseUrl') ? '' : (config.pathPrefix ?? '')
  const assets = { dir: path.resolve(config.directories.output, ASSETS), url: path.posix.join('/', prefix, ASSETS) }
  const isServing = ['serve', 'watch'].includes(process.env.ELEVENTY_RUN_MODE ?? '')
  return createPress(options, { defaults: { assets }, isServing })
}

/** Draws the Mermaid fences of an Eleventy site's Markdown. */
export function eleventyMermaid(config: EleventyConfig, options: Options = {}): void {
  // The folders and the other plugins are known only once the whole configuration has run.
  let made: Press | undefined
  const press = (): Press => (made ??= pressFor(config, options))
  /** Each gives a figure's HTML. Only then are its page's problems reported, since a draft is never rendered. */
  const drawn = new Map<string, () => string>()

  for (const file of createPress(options).options.files) config.addWatchTarget(file, { resetConfig: true })
  config.addWatchTarget('**/*.{mmd,mermaid}')

  config.addPreprocessor('mermaid-press', 'md', async (data, text) => {
    const found = /mermaid/i.test(text) ? findFences(text).filter(({ isMermaid }) => isMermaid) : []
    if (found.length === 0) return text
    const file = path.resolve(data.page.inputPath)
    const page = {
      ...savedPage(file, press().options.root, text),
      lang: typeof data.lang === 'string' ? data.lang : undefined,
    }
    const fences = placedAsWritten(found, [page]).map((fence) => ({ ...fence, source: withoutRawTags(fence.source) }))
    const { figures, resources, problems } = await press().draw(fences, page)
    const ids = figures.map((figure, index) => {
      const id = Buffer.from(`${index} ${file}`).toString('hex')
      drawn.set(id, () => {
        press().problems.report(file, problems)
        return (index === 0 ? toHtml(resources) : '') + figure
      })
      return id
    })
    return withPlaceholders(text, found, ids)
  })

  config.amendLibrary('md', (md) =>
    replaceFences(md, (document) => {
      const waiting = document.fences.map(({ meta }) => drawn.get(placeholderIn(meta) ?? ''))
      // These came from an include or a shortcode, which no preprocessor sees.
      const fences = document.fences.filter((_, index) => !waiting[index])
      const { inputPath } = Object(document.env.page)
      const file = inputPath && path.resolve(inputPath)
      const late =
        fences.length > 0 ? drawFences(press(), { ...document, fences }, file, `${file} ${fences[0]?.source}`) : []
      return waiting.map((figure) => figure?.() ?? (late.shift() as string))
    }),
  )

  config.on('eleventy.after', () => made?.problems.failOnErrors())
}
