import { realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { readText } from '@mermaid-press/files'
import { ConfigError } from '../errors.ts'
import { mergeDeep } from '../objects.ts'
import { placeOf, where, type YamlDocument } from './document.ts'
import { parseYaml } from './parse.ts'
import type { Dialect } from './scalars.ts'

const MAX_FILES = 16

/** Reads a file and those it names in `INHERIT`. As in MkDocs, mappings merge and lists are replaced. */
export function readInherited(
  file: string,
  dialect: Dialect,
  heirs: string[] = [],
  namedAt = 'mermaid-press',
): YamlDocument {
  const document = parseYaml(read(file, namedAt), file, dialect)
  const { INHERIT: parentName, ...data } = document.data
  if (parentName == null) return { ...document, data }

  const here = where(placeOf(document, ['INHERIT']))
  if (typeof parentName !== 'string') throw new ConfigError(`${here}: \`INHERIT\` must be a file's path.`)
  const chain = [...heirs, realpathSync(file)]
  if (new Set(chain).size < chain.length)
    throw new ConfigError(`${here}: \`INHERIT\` goes in a circle: ${chain.join(' > ')}`)
  if (chain.length >= MAX_FILES)
    throw new ConfigError(`${here}: \`INHERIT\` goes through more than ${MAX_FILES} files.`)

  const parent = readInherited(path.resolve(path.dirname(file), parentName), dialect, chain, here)
  return {
    data: mergeDeep(parent.data, data),
    files: [file, ...parent.files],
    places: new Map([...parent.places, ...document.places]),
    repeatedKeys: [...document.repeatedKeys, ...parent.repeatedKeys],
  }
}

function read(file: string, namedAt: string): string {
  try {
    if (statSync(file).isFile()) return readText(file)
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const reason = code === 'ENOENT' ? 'there is no such file' : code
    throw new ConfigError(reason ? `${namedAt}: Cannot read ${file}: ${reason}.` : message, { cause })
  }
  throw new ConfigError(`${namedAt}: Cannot read ${file}: it is not a file.`)
}
