import { rmSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Options, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import {
  type Fence,
  failureOf,
  formatProblem,
  includedFiles,
  type Page,
  type PressedPage,
  type Problem,
  prepareToPress,
  pressPage,
} from '@mermaid-press/markdown'
import { toHtml } from 'hast-util-to-html'
import { type Assets, planAssets, withPrefixes } from './assets.ts'
import { forbidsInlineStyles, linkStyleSheet, moveStylesToFile } from './csp.ts'
import type { AstroConfig, DevServer, SetupContext } from './host.ts'
import { openLedger } from './ledger.ts'
import { localeOf } from './locale.ts'

/** One run of Astro on one site. */
export interface Site {
  options: ResolvedOptions
  assets: Assets
  /** Changes whenever the pages that Astro has cached may be out of date. */
  stamp: string
  /**
   * The HTML for each fence. The first carries the style and script that all need.
   * `place` moves a problem to the files where the diagram is written, if that is not the page.
   */
  press(fences: Fence[], page: Page, place?: (problem: Problem) => Problem[]): Promise<string[]>
  hasPressed(file: string): boolean
  /** The HTML that gives a page this CSS, in a way that the site's content security policy allows. */
  styleSheet(css: string): string
  /** Takes the configuration as all integrations have left it. */
  useConfig(config: AstroConfig): void
  watchWith(watcher: DevServer['watcher']): void
  failOnErrors(): void
}

const LEVELS = { info: 'info', warning: 'warn', error: 'error' } as const

export function openSite(given: Options, { config, command, isRestart, logger, addWatchFile }: SetupContext): Site {
  const root = fileURLToPath(config.root)
  const isDev = command === 'dev'
  // Astro keeps one content cache for the development server and one for everything else.
  const folder = path.join(fileURLToPath(config.cacheDir), 'mermaid-press', isDev ? 'dev' : 'build')
  const resolved = resolveOptions(given, { root })
  const assets = planAssets(resolved.assets, config, folder, isDev)
  const options = { ...resolved, assets: { dir: assets.staging, url: assets.url } }
  if (command !== 'preview') prepareToPress(options)
  const ledger = openLedger(folder, options)
  // Those files belong to pages that Astro is about to forget. After a restart, an open page may still ask for them.
  if (ledger.isNew && !isRestart) rmSync(assets.staging, { recursive: true, force: true })
  const onError = command === 'build' ? options.onError : 'warn'

  const pressed = new Set<string | undefined>()
  const errors = new Map<string, Problem>()
  const said = new Set<string>()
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
  for (const file of [...options.files, ...(options.font?.files ?? []), ...ledger.files]) watch(file)

  function report(problem: Problem): void {
    const text = formatProblem(problem, root)
    if (problem.severity === 'error' && onError === 'fail') errors.set(text, problem)
    // A layout's diagram is drawn for each page, and a build need say it only once.
    else if (isDev || !said.has(text)) logger[LEVELS[problem.severity]](text)
    said.add(text)
  }

  function htmlOf({ figures, resources }: PressedPage): [resources: string, ...figures: string[]] {
    if (!linksStyles()) return [toHtml(resources), ...figures.map((figure) => figure.toHtml())]
    const trees = figures.map((figure) => figure.toHast())
    return [toHtml(moveStylesToFile(trees, resources, assets)), ...trees.map((tree) => toHtml(tree))]
  }

  return {
    options,
    assets,
    stamp: ledger.stamp,
    async press(fences, page, place = (problem) => [problem]) {
      pressed.add(page.path)
      for (const file of includedFiles(fences, page)) {
        ledger.dependOn(file)
        watch(file)
      }
      const lang = localeOf(page.path, root, finalConfig.i18n)
      const result = await pressPage(fences, { ...page, lang }, options)
      const { problems, readsClock } = result
      if (readsClock) ledger.dependOnClock()
      if (problems.some(({ severity }) => severity === 'error')) ledger.distrust()
      const placed = new Map(problems.map((problem) => [problem, place(problem)]))
      for (const problem of [...placed.values()].flat()) report(problem)
      const [resources = '', ...figures] = htmlOf(result).map((html) =>
        withPlaces(withPrefixes(html, assets), placed, root),
      )
      return figures.map((figure, index) => (index === 0 ? resources + figure : figure))
    },
    hasPressed: (file) => pressed.has(file),
    styleSheet: (css) =>
      linksStyles() ? withPrefixes(toHtml(linkStyleSheet(css, assets)), assets) : `<style>${css}</style>`,
    useConfig(final) {
      finalConfig = final
    },
    watchWith(next) {
      watcher = next
      for (const file of watched) watcher.add(file)
    },
    failOnErrors() {
      const inOrder = [...errors.values()].sort((a, b) => `${a.path}`.localeCompare(`${b.path}`) || a.line - b.line)
      const failure = failureOf(inOrder, root, onError)
      // Astro prints the stack, which would only point into this package.
      if (failure) throw Object.assign(new Error(failure), { name: 'DiagramError', stack: '' })
    },
  }
}

/** A wrong diagram's figure shows its errors, which must name the same places as the terminal. */
function withPlaces(html: string, placed: Map<Problem, Problem[]>, root: string): string {
  const shown = (problem: Problem): string => toHtml({ type: 'text', value: formatProblem(problem, root) })
  return [...placed].reduce((all, [from, to]) => all.replace(shown(from), () => to.map(shown).join('\n\n')), html)
}
