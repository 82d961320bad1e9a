import { existsSync } from 'node:fs'
import path from 'node:path'
import { type Options, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import { createPress, type Press, type PressSettings } from '@mermaid-press/host'

function layersOf(config: string | undefined, flags: Options, own: Options): [Options, PressSettings] {
  const root = config ? path.dirname(path.resolve(config)) : process.cwd()
  // The usual cache would leave a node_modules folder wherever the command is run.
  const defaults: Options = existsSync(path.join(root, 'node_modules')) ? own : { ...own, cache: false }
  return [
    { ...flags, ...(config && { config: path.resolve(config) }) },
    { root, defaults },
  ]
}

/** The options of a run: its flags, over the `--config` file, over the command's own defaults. */
export const optionsFor = (config: string | undefined, flags: Options = {}, own: Options = {}): ResolvedOptions =>
  resolveOptions(...layersOf(config, flags, own))

/** A press with those same options. */
export const pressFor = (config: string | undefined, flags: Options = {}, own: Options = {}): Press =>
  createPress(...layersOf(config, flags, own))

const CONFIG_NAMES = ['mermaid-press.yml', 'mermaid-press.yaml', 'mkdocs.yml', 'mkdocs.yaml']

/** The nearest configuration file at or above a path, within its repository or package. */
export function findConfig(from: string): string | undefined {
  const folder = path.resolve(from)
  const has = (name: string): boolean => existsSync(path.join(folder, name))
  const name = CONFIG_NAMES.find(has)
  if (name) return path.join(folder, name)
  return has('.git') || has('package.json') || folder === path.dirname(folder)
    ? undefined
    : findConfig(path.dirname(folder))
}
