import * as v from 'valibot'
import { caretProblem, isCaret } from './carets.ts'
import type { Path } from './errors.ts'
import { isMapping, leaves, type Mapping } from './objects.ts'
import type { Options } from './options.ts'
import {
  anyString,
  between,
  described,
  either,
  flag,
  listOf,
  loose,
  mapping,
  missing,
  mustBe,
  oneOf,
  oneOfValues,
  only,
  optional,
  propertiesOf,
  type Schema,
  string,
  text,
} from './schema-parts.ts'
import { isSafeSelector } from './selector.ts'
import { nearest } from './suggest.ts'
import { MERMAID_THEMES, THEMED_TYPES } from './themes/mermaid.ts'
import { PRESET_NAMES } from './themes/presets.ts'
import { VIEWER_LABELS } from './viewer-labels.ts'

// Each message here is the rest of a sentence that starts with the option's name.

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

const caret = described(v.pipe(anyString), { type: 'string', pattern: '^\\^(?!\\^)' })
const orCaret = (schema: Schema): Schema => either(isCaret, caret, schema)

const themeName = orCaret(oneOf([...MERMAID_THEMES, ...PRESET_NAMES]))
const look = orCaret(oneOf(['classic', 'neo', 'handDrawn']))
const variable = v.custom((value) => value !== null, 'has no value. In YAML, a colour that starts with # needs quotes.')
const themeVariables = orCaret(
  described(v.pipe(mapping, v.record(anyString, variable)), {
    type: 'object',
    additionalProperties: { not: { type: 'null' } },
  }),
)
const appearance = { theme: themeName, themeVariables, themeCSS: string, look, layout: text }

const settings = only(optional(appearance), (key) => nearest(key, ['light', 'dark']))
const oneTheme = either(isMapping, settings, themeName)
const pair = only(optional({ light: oneTheme, dark: oneTheme }))
const theme = either((input) => isMapping(input) && ('light' in input || 'dark' in input), pair, oneTheme)

const section = orCaret(loose({ theme: orCaret(oneOf(MERMAID_THEMES)), look }))
const limit = orCaret(
  described(
    v.pipe(
      v.custom(
        (value) =>
          (typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')) && Number(value) >= 0,
        mustBe('a number that is not negative'),
      ),
      // Mermaid 13 refuses a limit in quotes, and JSON, in which settings travel, has no Infinity.
      v.transform((value) => Math.min(Number(value), Number.MAX_SAFE_INTEGER)),
    ),
    { type: ['number', 'string'], minimum: 0, pattern: '^[0-9]' },
  ),
)
// Mermaid's keys change with its version, so those that we do not know pass.
const mermaid = loose({
  ...appearance,
  maxEdges: limit,
  maxTextSize: limit,
  securityLevel: orCaret(oneOf(['strict', 'loose', 'antiscript', 'sandbox'])),
  ...Object.fromEntries(THEMED_TYPES.map((type) => [type, section])),
})

const darkSelector = described(
  v.pipe(
    anyString,
    v.transform((selector) => selector.trim().replace(/\s+/g, ' ')),
    v.check(isSafeSelector, mustBe('a CSS selector such as "html.night", free of comments and of { } ; <')),
  ),
  text.json,
)

const iconData = described(v.looseObject({ prefix: text, icons: mapping }, missing), {
  type: 'object',
  required: ['prefix', 'icons'],
})
const iconPack = either(isMapping, iconData, text)

const isStore = (value: unknown): boolean => ['get', 'set'].every((key) => typeof Object(value)[key] === 'function')
const store = described(
  v.custom((value) => value === false || isStore(value), mustBe('a folder, a store with get and set, or false')),
  { const: false },
)

const VERSION = /^[\w^~][\w.+-]*$/
// In a file, a version such as 11.4 needs no quotes.
const version = described(v.pipe(anyString, v.regex(VERSION, mustBe('a version such as "11.4.1"'))), {
  type: ['string', 'number'],
  pattern: VERSION.source,
})

const labelEntries = optional(Object.fromEntries(Object.keys(VIEWER_LABELS).map((key) => [key, text])))
const labels = only(labelEntries)
const LANGUAGE = /^[a-zA-Z]{2,3}([-_][a-zA-Z\d]+)*$/
const isLanguage = (key: string): boolean => LANGUAGE.test(key) && !(key in labelEntries)
const viewerLabels = described(
  v.lazy((input) => {
    const languages = Object.keys(Object(input)).filter(isLanguage)
    return only({ ...labelEntries, ...optional(Object.fromEntries(languages.map((tag) => [tag, labels]))) })
  }),
  {
    ...labels.json,
    additionalProperties: labels.json,
    propertyNames: { anyOf: [{ enum: Object.keys(labelEntries) }, { pattern: LANGUAGE.source }] },
  },
)

const entries: Record<keyof Options, Schema> = {
  render: oneOf(['auto', 'build', 'client']),
  engine: oneOf(['node', 'browser']),
  mermaidVersion: oneOfValues(['auto', 13, 12], '"auto", 13 or 12'),
  theme,
  darkSelector,
  mermaid,
  config: text,
  font: only({ family: text, files: listOf(text) }),
  iconPacks: listOf(iconPack),
  contrast: flag,
  fit: oneOfValues(['column', 'responsive', false], '"column", "responsive" or false'),
  columnWidth: between(200, 10_000),
  output: oneOf(['inline', 'file']),
  viewer: flag,
  viewerLabels,
  onError: oneOf(['fail', 'warn']),
  cache: either((input) => typeof input === 'string', text, store),
  limits: only(
    optional({ shapes: between(1, 1_000_000), seconds: between(0.1, 86_400), megabytes: between(64, 65_536) }),
  ),
  assets: only({ dir: text, url: string }),
  client: only(optional({ url: text, version, nonce: string })),
}

export const OPTION_NAMES = Object.keys(entries)

const schema = only(optional(entries), (key) => KNOWN_AS.get(key))

/** Each option as JSON Schema. */
export const optionSchemas = (): object => propertiesOf(entries)

export interface OptionProblem {
  path: Path
  message: string
}

export function checkOptions(input: unknown): { options: Options; problems: OptionProblem[] } {
  const { output, issues = [] } = v.safeParse(schema, input)
  const problems = issues.map(({ path = [], message }) => ({ path: path.map(({ key }) => key) as Path, message }))
  if (isMapping(input)) problems.push(...dataProblems({ theme: input.theme, mermaid: input.mermaid }))
  return { options: output as Options, problems }
}

/** What Mermaid gets is copied to workers and written into pages, so it must be data. */
function* dataProblems(forMermaid: Mapping): Generator<OptionProblem> {
  for (const [path, value] of leaves(forMermaid)) {
    const message = isCaret(value) ? caretProblem(value) : undefined
    if (message) yield { path, message }
    else if (value !== null && ['object', 'function', 'symbol', 'bigint'].includes(typeof value)) {
      yield { path, message: 'is not plain data. Write it as JavaScript in a string that starts with ^.' }
    }
  }
}
