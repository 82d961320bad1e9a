import { rmSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  createPress,
  type DrawnPage,
  type Fence,
  formatProblem,
  type Options,
  type Page,
  type Press,
  type PressSettings,
  type Problem,
} from '@mermaid-press/host'
import { toHtml } from 'hast-util-to-html'
import { type Assets, planAssets, withPrefixes } from './assets.ts'
import { openCacheRecord } from './cache-record.ts'
import { forbidsInlineStyles, linkStyleSheet, moveStylesToFile } from './csp.ts'
import type { AstroConfig, DevServer, SetupContext } from './host.ts'
import { isOlderThan } from './installed.ts'
import { localeOf } from './locale.ts'

/** One run of Astro on one site. */
export interface Site {
  press: Press
  assets: Assets
  /** Changes whenever the pages that Astro has cached may be out of date. */
  stamp: string
  /**
   * The HTML for each fence. The first carries the style and script that all need.
   * `place` moves a problem to the files where the diagram is written, if that is not the page.
   */
  draw(fences: Fence[], page: Page, place?: (problem: Problem) => Problem[]): Promise<string[]>
  hasDrawn(file: string): boolean
  /** The HTML that gives a page this CSS, in a way that the site's content security policy allows. */
  styleSheet(css: string): string
  /** Takes the configuration as all integrations have left it. */
  useConfig(config: AstroConfig): void
  watchWith(watcher: DevServer['watcher']): void
}

const LEVELS = { info: 'info', warning: 'warn', error: 'error' } as const

export function openSite(given: Options, { config, command, isRestart, logger, addWatchFile }: SetupContext): Site {
  const root = fileURLToPath(config.root)
  if (isOlderThan(5, 'astro', root)) throw new Error('mermaid-press needs Astro 5 or later. Run: npx @astrojs/upgrade')
  const isDev = command === 'dev'
  // Astro keeps one content cache for the development server and one for everything else.
  const folder = path.join(fileURLToPath(config.cacheDir), 'mermaid-press', isDev ? 'dev' : 'build')
  const settings: PressSettings = {
    root,
    isServing: command !== 'build',
    print: (text, { severity }) => logger[LEVELS[severity]](text),
  }
  const assets = planAssets(createPress(given, settings).options.assets, config, folder, isDev)
  const press = createPress({ ...given, assets: { dir: assets.staging, url: assets.url } }, settings)
  const { options } = press
  if (command !== 'preview') press.prepare()
  const cacheRecord = openCacheRecord(folder, press)
  // Those files belong to pages that Astro is about to forget. After a restart, an open page may still ask for them.
  if (cacheRecord.isNew && !isRestart) rmSync(assets.staging, { recursive: true, force: true })

  const drawnFiles = new Set<string | undefined>()
  const watched = new Set<string>()
  let watcher: DevServer['watcher'] | undefined
  let finalConfig = config
  // The development server applies no policy.
  const linksStyles = (): boolean => !isDev && forbidsInlineStyles(finalConfig)

  // Astro restarts when one of these changes, which nothing less would get past its content cache.
  function watch(file: string): void {
    if (watched.has(file)) return
    watched.add(file)
    addWatchFile(file)
    watcher?.add(file)
  }
  for (const file of [...options.files, ...(options.font?.files ?? []), ...cacheRecord.files]) watch(file)

  async function drawHtml(fences: Fence[], page: Page): Promise<DrawnPage> {
    if (!linksStyles()) return press.draw(fences, page)
    const drawn = await press.drawHast(fences, page)
    const head = toHtml(moveStylesToFile(drawn.figures, drawn.resources, press))
    return { ...drawn, head, figures: drawn.figures.map((tree) => toHtml(tree)) }
  }

  return {
    press,
    assets,
    stamp: cacheRecord.stamp,
    async draw(fences, page, place = (problem) => [problem]) {
      drawnFiles.add(page.path)
      const lang = localeOf(page.path, root, finalConfig.i18n)
      const { figures, head, problems, files, showsDate } = await drawHtml(fences, { ...page, lang })
      for (const file of files) {
        cacheRecord.dependOn(file)
        watch(file)
      }
      if (showsDate) cacheRecord.dependOnClock()
      if (problems.some(({ severity }) => severity === 'error')) cacheRecord.invalidate()
      const placed = new Map(problems.map((problem) => [problem, place(problem)]))
      // A loader may render many entries from one file or none, and in a build no entry's problems replace another's.
      press.problems.report(isDev ? page.path : `${page.path} ${JSON.stringify(fences)}`, [...placed.values()].flat())
      return figures.map((figure, index) =>
        withPlaces(withPrefixes((index === 0 ? head : '') + figure, assets), placed, root),
      )
    },
    hasDrawn: (file) => drawnFiles.has(file),
    styleSheet: (css) =>
      linksStyles() ? withPrefixes(toHtml(linkStyleSheet(css, press)), assets) : `<style>${css}</style>`,
    useConfig(final) {
      finalConfig = final
    },
    watchWith(next) {
      watcher = next
      for (const file of watched) watcher.add(file)
    },
  }
}

/** A wrong diagram's figure shows its errors, which must name the same places as the terminal. */
function withPlaces(html: string, placed: Map<Problem, Problem[]>, root: string): string {
  const shown = (problem: Problem): string => toHtml({ type: 'text', value: formatProblem(problem, root) })
  return [...placed].reduce((all, [from, to]) => all.replace(shown(from), () => to.map(shown).join('\n\n')), html)
}
