import {
  ConfigError,
  formatPath,
  isCaret,
  isMapping,
  leaves,
  nearest,
  type Options,
  validate,
} from '@mermaid-press/config/portable'

export type Appearance = Pick<
  Options,
  'theme' | 'darkSelector' | 'mermaid' | 'mermaidVersion' | 'contrast' | 'fit' | 'columnWidth'
>

export interface SelfCorrect {
  /** Gets a finished diagram or formula that failed, and gives another try, or nothing to give up. */
  fix(code: string, format: 'mermaid' | 'katex', error: string): Promise<string | undefined> | string | undefined
  /** How often `fix` is asked about one block. The default is 1. */
  maxRetries?: 1 | 2 | 3
}

export interface MarkdownOptions extends Appearance {
  /** Turn this off for plain CommonMark: no tables, task lists, footnotes, strikethrough or bare links. */
  gfm?: boolean
  /** Turn this off to show `mermaid` fences as code. */
  diagrams?: boolean
  /** Turn this off to leave code uncoloured. */
  highlight?: boolean
  /** Turn this off where a dollar sign is never a formula. */
  math?: boolean
  /** Turn this off to show HTML as text. While it is on, HTML is sanitised. */
  html?: boolean
  /** Lets you, or a model, mend what fails. */
  selfCorrect?: SelfCorrect
}

const FEATURES = { gfm: true, diagrams: true, highlight: true, math: true, html: true }
const NAMES = [
  ...Object.keys(FEATURES),
  'selfCorrect',
  'theme',
  'darkSelector',
  'mermaid',
  'mermaidVersion',
  'contrast',
  'fit',
  'columnWidth',
]

export type Features = typeof FEATURES

export interface Settings extends Features {
  selfCorrect: SelfCorrect | undefined
  appearance: Appearance
}

function refuse(name: string, problem: string): never {
  throw new ConfigError(`mermaid-press: \`${name}\` ${problem}`)
}

function checkKeys(given: object, names: string[], prefix = ''): void {
  for (const key of Object.keys(given).filter((each) => !names.includes(each))) {
    const guess = nearest(key, names)
    const hint = guess ? `Did you mean \`${guess}\`?` : `The options here are ${names.join(', ')}.`
    refuse(prefix + key, `is not an option. ${hint}`)
  }
}

export function readOptions(options: MarkdownOptions = {}): Settings {
  if (!isMapping(options as unknown)) refuse('options', 'must be an object.')
  checkKeys(options, NAMES)
  const features = { ...FEATURES }
  for (const name of Object.keys(FEATURES) as (keyof Features)[]) {
    features[name] = options[name] ?? true
    if (typeof features[name] !== 'boolean') refuse(name, 'must be true or false.')
  }

  const { selfCorrect, theme, darkSelector, mermaid, mermaidVersion, contrast, fit, columnWidth } = options
  if (selfCorrect !== undefined) {
    if (typeof selfCorrect?.fix !== 'function') refuse('selfCorrect.fix', 'must be a function.')
    checkKeys(selfCorrect, ['fix', 'maxRetries'], 'selfCorrect.')
    if (![1, 2, 3].includes(selfCorrect.maxRetries ?? 1)) refuse('selfCorrect.maxRetries', 'must be 1, 2 or 3.')
  }
  for (const [path, value] of leaves({ theme, mermaid })) {
    if (isCaret(value)) refuse(formatPath(path), 'starts with ^, but the stream runs no carets. For text, write ^^.')
  }
  const appearance = validate({ theme, darkSelector, mermaid, mermaidVersion, contrast, fit, columnWidth })
  return { ...features, selfCorrect, appearance }
}

export function checkText(text: unknown, method: string): void {
  if (typeof text !== 'string') throw new TypeError(`\`${method}\` takes Markdown as a string. Decode bytes first.`)
}
