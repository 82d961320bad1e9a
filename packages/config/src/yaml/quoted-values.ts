// Templates and tools that write YAML often put a number or a boolean in quotes.
import { isMapping, type Mapping } from '../objects.ts'
import { valueAt } from './document.ts'

const NUMBER = /^-?\d+(\.\d+)?$/

const NUMERIC_OPTIONS = [
  ['mermaidVersion'],
  ['columnWidth'],
  ...['shapes', 'seconds', 'megabytes'].map((key) => ['limits', key]),
]

/** Mermaid's settings whose text can look like a number. */
const TEXT_SETTINGS =
  /^(themeVariables|deterministicIDSeed|mainBranchName|prefix|suffix|highlightSlice|edgeLengthFactor)$|fontWeight$/i

/** Gives quoted values in the options of a file the type that they stand for, in place. */
export function unquoteValues(options: unknown): void {
  for (const option of NUMERIC_OPTIONS) {
    const [parent, value] = [valueAt(options, option.slice(0, -1)), valueAt(options, option)]
    if (isMapping(parent) && typeof value === 'string' && NUMBER.test(value))
      parent[option.at(-1) ?? ''] = Number(value)
  }
  const mermaid = valueAt(options, ['mermaid'])
  if (isMapping(mermaid)) unquoteSettings(mermaid)
}

/** Mermaid would join "80" to a width instead of adding it, and take "false" for true. */
function unquoteSettings(settings: Mapping): void {
  for (const [key, value] of Object.entries(settings)) {
    if (TEXT_SETTINGS.test(key)) continue
    if (isMapping(value)) unquoteSettings(value)
    else if (value === 'true' || value === 'false') settings[key] = value === 'true'
    else if (typeof value === 'string' && NUMBER.test(value)) settings[key] = Number(value)
  }
}
