import { existsSync } from 'node:fs'
import path from 'node:path'
import { createPress, type DrawnPage, findFences, type Options, type Press } from '@mermaid-press/host'
import { drawFences, replaceFences } from '@mermaid-press/markdown-it'
import type { EleventyConfig } from './host.ts'
import { LEFT_OVER, placeholderFor, withPlaceholders } from './placeholders.ts'
import { withoutRawTags } from './raw-tags.ts'

const ASSETS = 'assets/mermaid-press'

function pressFor(config: EleventyConfig, options: Options): Press {
  // That filter comes with the HTML Base plugin, which puts the prefix before every address itself.
  const prefix = config.getFilter('htmlBaseUrl') ? '' : (config.pathPrefix ?? '')
  const assets = { dir: path.resolve(config.directories.output, ASSETS), url: path.posix.join('/', prefix, ASSETS) }
  const isServing = ['serve', 'watch'].includes(process.env.ELEVENTY_RUN_MODE ?? '')
  return createPress(options, { defaults: { assets }, isServing })
}

/**
 * An Eleventy plugin that draws the Mermaid fences in the site's Markdown.
 *
 * @example
 * import mermaid from 'mermaid-press/eleventy'
 *
 * eleventyConfig.addPlugin(mermaid, { theme: 'site', fit: 'responsive' })
 */
export function eleventyMermaid(config: EleventyConfig, options: Options = {}): void {
  // The folders and the other plugins are known only once the whole configuration has run.
  let made: Press | undefined
  const press = (): Press => (made ??= pressFor(config, options))
  const drawn = new Map<string, { file: string; page: DrawnPage; index: number }>()

  /** Gives a function that fills the placeholders of one text. The first figure of each page brings what all need. */
  function filler(): (placeholder: string) => string | undefined {
    const started = new Set<DrawnPage>()
    return (placeholder) => {
      const found = drawn.get(placeholder)
      if (!found) return undefined
      const { file, page, index } = found
      if (started.has(page)) return page.figures[index]
      started.add(page)
      // Only now, since a draft is never rendered.
      press().problems.report(file, page.problems)
      return page.head + page.figures[index]
    }
  }

  // Eleventy takes these now, before the site's own press can be made.
  for (const file of createPress(options).options.files) config.addWatchTarget(file, { resetConfig: true })
  config.addWatchTarget('**/*.{mmd,mermaid}')

  config.addPreprocessor('mermaid-press', 'md', async (data, text) => {
    const found = /mermaid/i.test(text) ? findFences(text).filter(({ isMermaid }) => isMermaid) : []
    if (found.length === 0) return text
    const file = path.resolve(data.page.inputPath)
    const page = {
      path: file,
      // A virtual template has no file.
      text: existsSync(file) ? undefined : text,
      lang: typeof data.lang === 'string' ? data.lang : undefined,
    }
    const fences = found.map((fence) => ({ ...fence, source: withoutRawTags(fence.source) }))
    const result = await press().draw(fences, page)
    const placeholders = fences.map((_, index) => placeholderFor(file, index))
    for (const [index, placeholder] of placeholders.entries()) drawn.set(placeholder, { file, page: result, index })
    return withPlaceholders(text, found, placeholders)
  })

  config.amendLibrary('md', (md) =>
    replaceFences(md, (document) => {
      const fill = filler()
      const filled = document.fences.map(({ source }) => fill(source.replace(/[\s.]/g, '')))
      // These came from an include or a shortcode, which no preprocessor sees.
      const fences = document.fences.filter((_, index) => !filled[index])
      if (fences.length === 0) return filled as string[]
      const { inputPath } = Object(document.env.page)
      const file = inputPath && path.resolve(inputPath)
      const { figures, problems } = drawFences(press(), { ...document, fences }, file)
      press().problems.report(`${file} ${fences[0]?.source}`, problems)
      return filled.map((figure) => figure ?? (figures.shift() as string))
    }),
  )

  config.addTransform('mermaid-press', (html) => {
    if (typeof html !== 'string' || !html.includes('mermaidpress')) return html
    const fill = filler()
    return html.replace(LEFT_OVER, (whole, inCode, inHtml) => fill(inCode ?? inHtml) ?? whole)
  })

  config.on('eleventy.after', () => made?.problems.failOnErrors())
}
