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

/** The general options that the stream also takes. */
export type Appearance = Pick<
  Options,
  'theme' | 'darkSelector' | 'mermaid' | 'mermaidVersion' | 'contrast' | 'fit' | 'columnWidth'
>

/** How to correct a diagram or formula that fails. */
export interface SelfCorrect {
  /**
   * Is called with the source and the error message of a finished diagram or formula that failed. Return a corrected
   * source, or nothing to give up. `finalize` waits for it, so put a time limit on any request that it makes.
   */
  fix(code: string, format: 'mermaid' | 'katex', error: string): Promise<string | undefined> | string | undefined
  /**
   * The most times that `fix` is called for one block.
   *
   * @default 1
   */
  maxRetries?: 1 | 2 | 3
}

/** The options of `createMarkdownStream` and `renderMarkdown`. Any other option, such as `viewer`, is an error. */
export interface MarkdownOptions extends Appearance {
  /**
   * Renders tables, task lists, footnotes, strikethrough and bare links. Turn it off for plain CommonMark.
   *
   * @default true
   */
  gfm?: boolean
  /**
   * Draws `mermaid` fences. Turn it off to show them as code.
   *
   * @default true
   */
  diagrams?: boolean
  /**
   * Highlights fences that name one of highlight.js's common languages.
   *
   * @default true
   */
  highlight?: boolean
  /**
   * Renders formulas, such as `$…$` and `$$…$$`. Turn it off if a dollar sign never starts a formula in your text.
   *
   * @default true
   */
  math?: boolean
  /**
   * Renders HTML, after sanitising it. Turn it off to show tags as text.
   *
   * @default true
   */
  html?: boolean
  /**
   * Lets your code, or a model that it asks, correct a diagram or formula that fails. By default, the error is shown.
   *
   * @example
   * createMarkdownStream(element, {
   *   selfCorrect: { maxRetries: 2, fix: (code, format, error) => askModel(code, format, error) },
   * })
   */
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
