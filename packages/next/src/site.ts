import { AsyncLocalStorage } from 'node:async_hooks'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { createPress, type Options, type Press } from '@mermaid-press/host'
import type { LoaderContext, LoaderUse } from './host.ts'

/** Plain data, since Turbopack runs loaders in other processes. */
export interface Settings {
  options: Options
  basePath: string
  stamp: string
}

export type Compilation = LoaderContext<{ inner: LoaderUse; settings: Settings }>

/** The loader that is compiling the current page. MDX loaders give a plugin no other way to reach it. */
export const compilation = new AsyncLocalStorage<Compilation>()

/** Turbopack fails on a dependency outside its root. The stamp covers such a file in a build. */
export function watch(loader: Compilation, files: string[]): void {
  for (const file of files) if (file.startsWith(path.join(loader.rootContext, path.sep))) loader.addDependency(file)
}

const ASSETS = 'mermaid-press'

let last: { press: Press; key: string } | undefined

const keyOf = (settings: Settings, { options }: Press): string =>
  JSON.stringify([settings, options.files.map((file) => existsSync(file) && readFileSync(file, 'utf8'))])

/** Pages share one press, and so one renderer, until the YAML file of options changes. */
export function pressFor(loader: Compilation): Press {
  const { settings } = loader.getOptions()
  // Before the file is read, so that the development server tries again when a mistake in it is fixed.
  if (settings.options.config) watch(loader, [path.resolve(settings.options.config)])
  if (!last || last.key !== keyOf(settings, last.press)) {
    const assets = { dir: path.join(loader.rootContext, 'public', ASSETS), url: `${settings.basePath}/${ASSETS}` }
    const press = createPress(settings.options, { defaults: { assets }, isServing: loader.mode === 'development' })
    last = { press, key: keyOf(settings, press) }
  }
  loader.addDependency(settings.stamp)
  watch(loader, last.press.options.files)
  return last.press
}
