import { statSync } from 'node:fs'
import path from 'node:path'
import type { Path } from '../errors.ts'
import { isMapping } from '../objects.ts'
import { OPTION_NAMES } from '../schema.ts'
import { valueAt, type YamlDocument } from './document.ts'

/** Options not yet checked, and where in the file each was written. */
export interface Source {
  value: unknown
  origin(option: Path): Path
}

const MKDOCS_KEYS = ['plugins', 'extra', 'extra_javascript', 'markdown_extensions', 'nav', 'docs_dir']

export function isMkDocs({ data, files }: YamlDocument): boolean {
  if ('site_name' in data || /^mkdocs\.ya?ml$/i.test(path.basename(files[0]))) return true
  // `theme` is a key of both.
  return MKDOCS_KEYS.some((key) => key in data) && !OPTION_NAMES.some((key) => key !== 'theme' && key in data)
}

export const docsFolder = ({ data, files }: YamlDocument): string =>
  path.resolve(path.dirname(files[0]), typeof data.docs_dir === 'string' ? data.docs_dir : 'docs')

/** Each place in a `mkdocs.yml` that says something about diagrams. Later ones win. */
export function mkDocsSources(document: YamlDocument): Source[] {
  const source = (from: Path | undefined, option: Path): Source[] => {
    if (!from) return []
    const found = valueAt(document.data, from)
    if (option.length > 0 && (found == null || found === '')) return []
    const value = option.reduceRight<unknown>((inner, key) => ({ [key]: inner }), found)
    return [{ value, origin: (at) => [...from, ...at.slice(option.length)] }]
  }
  const plugin = findPlugin(document.data.plugins)
  return [
    ...source(plugin && [...plugin, 'arguments'], ['mermaid']),
    ...source(plugin && [...plugin, 'version'], ['client', 'version']),
    ...source(plugin && [...plugin, 'javascript'], ['client', 'url']),
    ...source(findLibrary(document), ['client', 'url']),
    ...source(['extra', 'mermaid_press'], []),
  ]
}

function findPlugin(plugins: unknown): Path | undefined {
  const holdsIt = (item: unknown): boolean => isMapping(item) && 'mermaid2' in item
  const at = Array.isArray(plugins) ? [plugins.findIndex(holdsIt), 'mermaid2'] : ['mermaid2']
  return valueAt(plugins, [...at, 'enabled']) === false ? undefined : ['plugins', ...at]
}

function findLibrary(document: YamlDocument): Path | undefined {
  const scripts = document.data.extra_javascript
  const places = Array.isArray(scripts)
    ? scripts.map((script, index) => ['extra_javascript', index, ...(isMapping(script) ? ['path'] : [])])
    : []
  return places.find((place) => isLibrary(String(valueAt(document.data, place)), document))
}

const LIBRARY_NAME = /^mermaid([-.@]v?\d[\d.]*|@\w+)?(\.(esm|tiny))?(\.min)?(\.m?js)?$/i
const LEAST_LIBRARY_BYTES = 20_000

function isLibrary(script: string, document: YamlDocument): boolean {
  const [address = ''] = script.split(/[?#]/)
  const name = path.posix.basename(address.replace(/\/\+esm$/, ''))
  if (!LIBRARY_NAME.test(name)) return false
  if (/^(https?:)?\/\//i.test(address)) return true
  // Sites often call the few lines that start Mermaid `mermaid.js` too.
  const local = statSync(path.join(docsFolder(document), address), { throwIfNoEntry: false })
  return !/^mermaid\.m?js$/i.test(name) || (local?.size ?? 0) >= LEAST_LIBRARY_BYTES
}
