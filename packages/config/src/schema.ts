import * as v from 'valibot'
import { caretProblem, isCaret } from './carets.ts'
import type { Path } from './errors.ts'
import { isMapping, leaves, type Mapping } from './objects.ts'
import type { Options } from './options.ts'
import { isSafeSelector } from './selector.ts'
import { nearest } from './suggest.ts'
import { MERMAID_THEMES, THEMED_TYPES } from './themes/mermaid.ts'
import { PRESET_NAMES } from './themes/presets.ts'
import { VIEWER_LABELS } from './viewer-labels.ts'

// Each message here is the rest of a sentence that starts with the option's name.

type Schema = v.GenericSchema

/** What other Mermaid plugins call our options. */
const KNOWN_AS = new Map([
  ['mermaidConfig', 'mermaid'],
  ['arguments', 'mermaid'],
  ['strategy', 'render'],
  ['errorFallback', 'onError'],
  ['autoTheme', 'theme'],
  ['dark', 'theme.dark'],
  ['light', 'theme.light'],
  ['themeVariables', 'theme.themeVariables'],
  ['themeCSS', 'theme.themeCSS'],
  ['look', 'mermaid.look'],
  ['layout', 'mermaid.layout'],
  ['securityLevel', 'mermaid.securityLevel'],
  ['version', 'client.version'],
  ['javascript', 'client.url'],
])

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'a list'
  return isMapping(value) ? 'an object' : String(value)
}

const mustBe =
  (what: string) =>
  ({ input }: { input: unknown }): string =>
    `must be ${what}, not ${show(input)}.`

const didYouMean = (guess: string | undefined): string => (guess ? ` Did you mean \`${guess}\`?` : '')

const oneOf = (names: readonly string[]): Schema =>
  v.picklist(
    names,
    (issue) => mustBe(`one of ${names.join(', ')}`)(issue) + didYouMean(nearest(String(issue.input), names)),
  )

const mapping = v.custom<Mapping>(isMapping, mustBe('an object'))
const string = v.string(mustBe('a string'))
const text = v.pipe(string, v.nonEmpty('must not be empty.'))
const flag = v.boolean(mustBe('true or false'))
const listOf = (item: Schema): Schema => v.array(item, mustBe('a list'))
const missing = 'is missing.'

const optional = (entries: Record<string, Schema>): v.ObjectEntries =>
  Object.fromEntries(Object.entries(entries).map(([key, schema]) => [key, v.optional(schema)]))

/** An object with no keys but these. Unlike valibot's strict object, it reports every wrong key. */
function only(entries: v.ObjectEntries, hint: (key: string) => string | undefined = () => undefined): Schema {
  const keys = Object.keys(entries)
  const unknown = v.never(`is not an option. The options here are ${keys.join(', ')}.`)
  return v.lazy((input) => {
    if (!isMapping(input)) return mapping
    const wrong = Object.keys(input).filter((key) => !keys.includes(key) && input[key] !== undefined)
    const refusals = wrong.map((key) => {
      const guess = hint(key) ?? nearest(key, keys)
      return [key, guess ? v.never(`is not an option.${didYouMean(guess)}`) : unknown]
    })
    return v.object({ ...entries, ...Object.fromEntries(refusals) }, missing)
  })
}

const orCaret = (schema: Schema): Schema => v.lazy((input) => (isCaret(input) ? string : schema))

const themeName = orCaret(oneOf([...MERMAID_THEMES, ...PRESET_NAMES]))
const look = orCaret(oneOf(['classic', 'neo', 'handDrawn']))
const variable = v.custom((value) => value !== null, 'has no value. In YAML, a colour that starts with # needs quotes.')
const themeVariables = orCaret(v.pipe(mapping, v.record(string, variable)))
const appearance = { theme: themeName, themeVariables, themeCSS: string, look, layout: text }

const settings = only(optional(appearance), (key) => nearest(key, ['light', 'dark']))
const oneTheme = v.lazy((input) => (isMapping(input) ? settings : themeName))
const pair = only(optional({ light: oneTheme, dark: oneTheme }))
const theme = v.lazy((input) => (isMapping(input) && ('light' in input || 'dark' in input) ? pair : oneTheme))

/** Mermaid's keys change with its version, so those that we do not know pass. */
const loose = (entries: Record<string, Schema>): Schema => v.pipe(mapping, v.looseObject(optional(entries)))

const section = orCaret(loose({ theme: orCaret(oneOf(MERMAID_THEMES)), look }))
/** A number in quotes will do, as it does for Mermaid. */
const limit = orCaret(
  v.custom(
    (value) => (typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')) && Number(value) >= 0,
    mustBe('a number that is not negative'),
  ),
)
const mermaid = loose({
  ...appearance,
  maxEdges: limit,
  maxTextSize: limit,
  securityLevel: orCaret(oneOf(['strict', 'loose', 'antiscript', 'sandbox'])),
  ...Object.fromEntries(THEMED_TYPES.map((type) => [type, section])),
})

const darkSelector = v.pipe(
  string,
  v.transform((selector) => selector.trim().replace(/\s+/g, ' ')),
  v.check(isSafeSelector, mustBe('a CSS selector such as "html.night", free of comments and of { } ; <')),
)

const iconData = v.looseObject({ prefix: text, icons: mapping }, missing)
const iconPack = v.lazy((input) => (isMapping(input) ? iconData : text))

const isStore = (value: unknown): boolean => ['get', 'set'].every((key) => typeof Object(value)[key] === 'function')
const store = v.custom(
  (value) => value === false || isStore(value),
  mustBe('a folder, a store with get and set, or false'),
)

const version = v.pipe(string, v.regex(/^[\w^~][\w.+-]*$/, mustBe('a version such as "11.4.1"')))

const between = (least: number, most: number): Schema =>
  v.custom(
    (value) => typeof value === 'number' && value >= least && value <= most,
    mustBe(`a number from ${least} to ${most}`),
  )

const labelEntries = optional(Object.fromEntries(Object.keys(VIEWER_LABELS).map((key) => [key, text])))
const isLanguage = (key: string): boolean => /^[a-z]{2,3}([-_][a-z\d]+)*$/i.test(key) && !(key in labelEntries)
const viewerLabels = v.lazy((input) => {
  const languages = Object.keys(Object(input)).filter(isLanguage)
  return only({ ...labelEntries, ...optional(Object.fromEntries(languages.map((tag) => [tag, only(labelEntries)]))) })
})

const entries: Record<keyof Options, Schema> = {
  render: oneOf(['auto', 'build', 'client']),
  engine: oneOf(['node', 'browser']),
  mermaidVersion: v.picklist(['auto', 13, 12], mustBe('"auto", 13 or 12')),
  theme,
  darkSelector,
  mermaid,
  config: text,
  font: only({ family: text, files: listOf(text) }),
  iconPacks: listOf(iconPack),
  contrast: flag,
  fit: v.union([v.picklist(['column', 'responsive']), v.literal(false)], mustBe('"column", "responsive" or false')),
  columnWidth: between(200, 10_000),
  output: oneOf(['inline', 'file']),
  viewer: flag,
  viewerLabels,
  onError: oneOf(['fail', 'warn']),
  cache: v.lazy((input) => (typeof input === 'string' ? text : store)),
  limits: only(
    optional({ shapes: between(1, 1_000_000), seconds: between(0.1, 86_400), megabytes: between(64, 65_536) }),
  ),
  assets: only({ dir: text, url: string }),
  client: only(optional({ url: text, version, nonce: string })),
}

export const OPTION_NAMES = Object.keys(entries)

const schema = only(optional(entries), (key) => KNOWN_AS.get(key))

export interface Problem {
  path: Path
  message: string
}

export function checkOptions(input: unknown): { options: Options; problems: Problem[] } {
  const { output, issues = [] } = v.safeParse(schema, input)
  const problems = issues.map(({ path = [], message }) => ({ path: path.map(({ key }) => key) as Path, message }))
  if (isMapping(input)) problems.push(...dataProblems({ theme: input.theme, mermaid: input.mermaid }))
  return { options: output as Options, problems }
}

/** What Mermaid gets is copied to workers and written into pages, so it must be data. */
function* dataProblems(forMermaid: Mapping): Generator<Problem> {
  for (const [path, value] of leaves(forMermaid)) {
    const message = isCaret(value) ? caretProblem(value) : undefined
    if (message) yield { path, message }
    else if (value !== null && ['object', 'function', 'symbol', 'bigint'].includes(typeof value)) {
      yield { path, message: 'is not plain data. Write it as JavaScript in a string that starts with ^.' }
    }
  }
}
