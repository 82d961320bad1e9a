import { yaml } from '../lazy.ts'

/** Stands for a value that only MkDocs can make, such as `!!python/name:…`. Nothing of it is run or read. */
export class UnreadTag {
  readonly tag: string

  constructor(tag: string) {
    this.tag = tag.replace('tag:yaml.org,2002:', '!!')
  }

  toString(): string {
    return this.tag
  }
}

/** MkDocs reads YAML 1.1, in which these unquoted words are booleans. */
export function plainValue(text: string): string | boolean {
  if (/^(yes|Yes|YES|on|On|ON)$/.test(text)) return true
  return /^(no|No|NO|off|Off|OFF)$/.test(text) ? false : text
}

/** A variable is typed like an unquoted scalar, but is never structure or a comment: `#fff` stays a colour. */
export function fromEnvironment(text: string): unknown {
  if (text === '') return null
  const { contents } = yaml().parseDocument(text)
  const isWhole = yaml().isScalar(contents) && contents.source === text
  return isWhole && typeof contents.value !== 'string' ? contents.value : plainValue(text)
}
