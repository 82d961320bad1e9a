import { assetUrl, emit, loaderElements } from '@mermaid-press/client-loader'
import { ConfigError, type Options, resolveOptions } from '@mermaid-press/config'
import { dryRun, type PageOptions, viewerElement } from '@mermaid-press/markdown'
import { rendererFor } from '@mermaid-press/renderer'
import { asHast, asHtml, drawPage } from './draw.ts'
import { fingerprintOf } from './fingerprint.ts'
import { drawImage, drawText } from './image.ts'
import { ProblemLog } from './problems.ts'
import { createDrawSync } from './sync/draw-sync.ts'
import type { Press, PressSettings } from './types.ts'

/**
 * Reads the options, and gives what a plugin for a site generator needs. Make one press for a site, and keep it from
 * page to page. It throws if an option is wrong.
 *
 * @example
 * const press = createPress({ theme: 'site' })
 * const { head, figures, problems } = await press.draw([{ source: 'flowchart LR\n  A --> B' }], { path: 'index.md' })
 */
export function createPress(given: Options = {}, settings: PressSettings = {}): Press {
  const { isServing = false, ignoresCallbacks = false, print = (text) => console.warn(text) } = settings
  const options: PageOptions = { ...resolveOptions(given, settings), ignoresCallbacks }
  const withoutBrowser: PageOptions = options.engine === 'node' ? options : { ...options, engine: 'node' }
  const { root, files, assets, output, viewer, onError, font, fit, columnWidth } = options
  let drawSync: ReturnType<typeof createDrawSync> | undefined
  return {
    options: {
      root,
      files,
      ...(assets && { assets }),
      output,
      viewer,
      onError,
      ...(font && { font }),
      fit,
      columnWidth,
    },
    problems: new ProblemLog({ root, isServing, fails: !isServing && onError === 'fail', print }),
    draw: (fences, page = {}) => drawPage(fences, page, options, asHtml),
    drawHast: (fences, page = {}) => drawPage(fences, page, options, asHast),
    drawSync(fences, page = {}) {
      drawSync ??= createDrawSync(options)
      return drawSync(fences, page)
    },
    drawImage: (diagram, imageSettings = {}) => drawImage(diagram, imageSettings, options),
    drawText: (diagram) => drawText(diagram, options),
    check: (diagram) => dryRun(diagram, withoutBrowser, options.engine),
    fix: (source) => rendererFor(withoutBrowser).fix(source),
    clientResources: () => ({ loader: loaderElements(options), viewer: viewerElement(options) }),
    emitAsset(name, extension, content) {
      if (!assets) throw new ConfigError('mermaid-press: `assets` is not set. Set it to { dir, url }.')
      return assetUrl(assets.url, emit(assets.dir, name, extension, content))
    },
    fingerprint: ({ withDate = false } = {}) => fingerprintOf(options, withDate),
    prepare: () => rendererFor(options).prepare(),
    close: async () => void (await Promise.all([options, withoutBrowser].map((each) => rendererFor(each).close()))),
  }
}
