import path from 'node:path'
import { ConfigError, formatPath, type Path } from './errors.ts'
import { mergeOptions } from './merge.ts'
import { isMapping } from './objects.ts'
import type { Options } from './options.ts'
import { withAbsolutePaths } from './paths.ts'
import { validate } from './validate.ts'
import { placeOf, valueAt, where, type YamlDocument } from './yaml/document.ts'
import { readInherited } from './yaml/inherit.ts'
import { docsFolder, isMkDocs, mkDocsSources, type Source } from './yaml/mkdocs.ts'
import { unquoteValues } from './yaml/quoted-values.ts'

/**
 * Reads a YAML file of options, or a `mkdocs.yml`, and returns a plain options object. The paths in the options are
 * returned as absolute paths. `file` is relative to the working directory.
 *
 * @example
 * const renderer = createRenderer(await loadConfig('mermaid-press.yml'))
 */
export async function loadConfig(file: string): Promise<Options> {
  return readConfig(path.resolve(file)).options
}

export function readConfig(file: string): { options: Options; files: string[] } {
  const document = readDocument(file)
  const sources = isMkDocs(document) ? mkDocsSources(document) : [ownSource(document)]
  return { options: sources.map((source) => readSource(document, source)).reduce(mergeOptions), files: document.files }
}

/** Where the Markdown of the site is, if this file is a `mkdocs.yml`. */
export function mkDocsFolder(file: string): string | undefined {
  const document = readDocument(file)
  return isMkDocs(document) ? docsFolder(document) : undefined
}

/** Only the file's keys tell whose it is, so it is read as MkDocs would first. */
function readDocument(file: string): YamlDocument {
  const document = readInherited(file, 'mkdocs')
  return isMkDocs(document) ? document : readInherited(file, 'own')
}

function ownSource(document: YamlDocument): Source {
  // MkDocs lets the last of two equal keys win; in our own file that would hide a mistake.
  const [repeated] = document.repeatedKeys
  if (repeated) throw new ConfigError(`${where(repeated.place)}: \`${formatPath(repeated.path)}\` is set twice.`)
  return { value: document.data, origin: (option) => option }
}

function readSource(document: YamlDocument, { value, origin }: Source): Options {
  const place = (option: Path) => placeOf(document, origin(option))
  const name = (option: Path): string => `${where(place(option))}: \`${formatPath(origin(option))}\``
  const input = withoutEmptyKeys(value ?? {})
  const client = valueAt(input, ['client'])
  // As a number, version 10.10 would be 10.1.
  if (isMapping(client) && typeof client.version === 'number') client.version = place(['client', 'version']).text
  unquoteValues(input)
  const options = validate(input, name)
  if (options.config)
    throw new ConfigError(`${name(['config'])} cannot be set in a file. Use INHERIT to build on another.`)
  return withAbsolutePaths(options, (option) => path.dirname(place(option).file))
}

/** A key with nothing after it is unset. Theme variables keep theirs: there it is a colour lost to a comment. */
function withoutEmptyKeys(value: unknown): unknown {
  if (!isMapping(value)) return value
  const entries = Object.entries(value).filter(([, item]) => item !== null)
  return Object.fromEntries(
    entries.map(([key, item]) => [key, key === 'themeVariables' ? item : withoutEmptyKeys(item)]),
  )
}
