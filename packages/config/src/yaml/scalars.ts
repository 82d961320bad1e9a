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

/** MkDocs's parser reads YAML 1.1, and lets some things pass that the specification forbids. Our own files are 1.2. */
export type Dialect = 'own' | 'mkdocs'

/** The value of an unquoted scalar. `parsed` is what YAML 1.2 makes of it. */
export function plainValue(text: string, parsed: unknown, dialect: Dialect): unknown {
  if (/^(yes|Yes|YES|on|On|ON)$/.test(text)) return true
  if (/^(no|No|NO|off|Off|OFF)$/.test(text)) return false
  const [, sign = '', digits = ''] = /^([-+]?)(\d.*|\.\d.*)$/.exec(text) ?? []
  const number = (dialect === 'mkdocs' ? inOtherBase(digits) : undefined) ?? grouped(digits)
  return number === undefined ? parsed : sign === '-' ? -number : number
}

/** Such as `1_000`. */
function grouped(digits: string): number | undefined {
  const isNumber = /^(0b[01_]+|0x[\da-fA-F_]+|[1-9][\d_]*|[\d_]*\.[\d_]*([eE][-+]\d+)?)$/.test(digits)
  return isNumber ? Number(digits.replaceAll('_', '')) : undefined
}

/** In YAML 1.1, `010` is 8 and `1:30` is 90. */
function inOtherBase(digits: string): number | undefined {
  const bare = digits.replaceAll('_', '')
  if (/^0[0-7]+$/.test(bare)) return Number.parseInt(bare, 8)
  if (!/^[1-9]\d*(:[0-5]?\d)+(\.\d*)?$/.test(bare)) return undefined
  return bare.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
}

/** A variable is typed like an unquoted scalar, but is never structure or a comment: `#fff` stays a colour. */
export function fromEnvironment(text: string, dialect: Dialect): unknown {
  if (text === '') return null
  const { contents } = yaml().parseDocument(text)
  const isWhole = yaml().isScalar(contents) && contents.source === text
  return plainValue(text, isWhole && typeof contents.value !== 'string' ? contents.value : text, dialect)
}
