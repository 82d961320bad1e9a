import type { Path } from '../errors.ts'
import type { Mapping } from '../objects.ts'

export interface Place {
  file: string
  line: number
  /** A scalar as it was typed. */
  text?: string
}

export interface YamlDocument {
  data: Mapping
  /** The file that was asked for, then those it inherits from. */
  files: [string, ...string[]]
  /** By `placeKey`. */
  places: Map<string, Place>
  repeatedKeys: { path: Path; place: Place }[]
}

export const placeKey = (path: Path): string => JSON.stringify(path)

export const where = ({ file, line }: Place): string => `${file}:${line}`

/** Where a value was written or, if it is missing, the nearest thing that should hold it. */
export function placeOf(document: YamlDocument, path: Path): Place {
  if (path.length === 0) return { file: document.files[0], line: 1 }
  return document.places.get(placeKey(path)) ?? placeOf(document, path.slice(0, -1))
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => (Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined), data)
}
