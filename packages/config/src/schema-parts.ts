// The parts that the schema is built from. Each message is the rest of a sentence that starts with the option's name.
import * as v from 'valibot'
import { isMapping, type Mapping } from './objects.ts'
import { nearest } from './suggest.ts'

/** A check, with the JSON Schema that tells an editor the same about a YAML file. */
export type Schema = v.GenericSchema & { json: object }

export const described = (schema: v.GenericSchema, json: object): Schema => Object.assign(schema, { json })
const anyOf = (...schemas: Schema[]): object => ({ anyOf: schemas.map(({ json }) => json) })
export const propertiesOf = (entries: Record<string, Schema>): object =>
  Object.fromEntries(Object.entries(entries).map(([key, { json }]) => [key, json]))

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'a list'
  return isMapping(value) ? 'an object' : String(value)
}

export const mustBe =
  (what: string) =>
  ({ input }: { input: unknown }): string =>
    `must be ${what}, not ${show(input)}.`

const didYouMean = (guess: string | undefined): string => (guess ? ` Did you mean \`${guess}\`?` : '')

export const oneOf = (names: readonly string[]): Schema =>
  described(
    v.picklist(
      names,
      (issue) => mustBe(`one of ${names.join(', ')}`)(issue) + didYouMean(nearest(String(issue.input), names)),
    ),
    { enum: names },
  )

export const oneOfValues = (values: unknown[], inWords: string): Schema =>
  described(
    v.custom((value) => values.includes(value), mustBe(inWords)),
    { enum: values },
  )

export const mapping = v.custom<Mapping>(isMapping, mustBe('an object'))
export const anyString = v.string(mustBe('a string'))
export const string = described(v.pipe(anyString), { type: 'string' })
export const text = described(v.pipe(anyString, v.nonEmpty('must not be empty.')), { type: 'string', minLength: 1 })
export const flag = described(v.boolean(mustBe('true or false')), { type: 'boolean' })
export const listOf = (item: Schema): Schema =>
  described(v.array(item, mustBe('a list')), { type: 'array', items: item.json })
export const missing = 'is missing.'

export const optional = (entries: Record<string, Schema>): Record<string, Schema> =>
  Object.fromEntries(Object.entries(entries).map(([key, schema]) => [key, described(v.optional(schema), schema.json)]))

/** An object with no keys but these. Unlike valibot's strict object, it reports every wrong key. */
export function only(
  entries: Record<string, Schema>,
  hint: (key: string) => string | undefined = () => undefined,
): Schema {
  const keys = Object.keys(entries)
  const unknown = v.never(`is not an option. The options here are ${keys.join(', ')}.`)
  const check = v.lazy((input) => {
    if (!isMapping(input)) return mapping
    const wrong = Object.keys(input).filter((key) => !keys.includes(key) && input[key] !== undefined)
    const refusals = wrong.map((key) => {
      const guess = hint(key) ?? nearest(key, keys)
      return [key, guess ? v.never(`is not an option.${didYouMean(guess)}`) : unknown]
    })
    return v.object({ ...entries, ...Object.fromEntries(refusals) }, missing)
  })
  const required = keys.filter((key) => entries[key]?.type !== 'optional')
  return described(check, { type: 'object', properties: propertiesOf(entries), required, additionalProperties: false })
}

/** One of two forms. `isFirst` says which was meant, so that a message is about that one. */
export const either = (isFirst: (input: unknown) => boolean, first: Schema, second: Schema): Schema =>
  described(
    v.lazy((input) => (isFirst(input) ? first : second)),
    anyOf(first, second),
  )

/** An object in which the keys that are not named here pass unchecked. */
export const loose = (entries: Record<string, Schema>): Schema =>
  described(v.pipe(mapping, v.looseObject(optional(entries))), { type: 'object', properties: propertiesOf(entries) })

export const between = (least: number, most: number): Schema =>
  described(
    v.custom(
      (value) => typeof value === 'number' && value >= least && value <= most,
      mustBe(`a number from ${least} to ${most}`),
    ),
    { type: 'number', minimum: least, maximum: most },
  )
