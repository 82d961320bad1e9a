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
  type Problem,
  prepareToPress,
  pressPageToHtml,
} from '@mermaid-press/markdown'
import { type Assets, planAssets } from './assets.ts'
import type { AstroConfig, DevServer, SetupContext } from './host.ts'
import { openLedger } from './ledger.ts'
import { localeOf } from './locale.ts'

/** One run of Astro on one site. */
export interface Site {
  options: ResolvedOptions
  assets: Assets
  /** Changes whenever the pages that Astro has cached may be out of date. */
  stamp: string
  /** The HTML for each fence. The first carries the style and script that all need. */
  press(fences: Fence[], page: Page): Promise<string[]>
  hasPressed(file: string): boolean
  useLocales(i18n: AstroConfig['i18n']): void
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
  const watched = new Set<string>()
  let watcher: DevServer['watcher'] | undefined
  let { i18n } = config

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
    else logger[LEVELS[problem.severity]](text)
  }

  return {
    options,
    assets,
    stamp: ledger.stamp,
    async press(fences, page) {
      pressed.add(page.path)
      for (const file of includedFiles(fences, page)) {
        ledger.dependOn(file)
        watch(file)
      }
      const lang = localeOf(page.path, root, i18n)
      const { figures, resources, problems, readsClock } = await pressPageToHtml(fences, { ...page, lang }, options)
      if (readsClock) ledger.dependOnClock()
      if (problems.some(({ severity }) => severity === 'error')) ledger.distrust()
      problems.forEach(report)
      return figures.map((figure, index) => (index === 0 ? resources + figure : figure))
    },
    hasPressed: (file) => pressed.has(file),
    useLocales(final) {
      i18n = final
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
