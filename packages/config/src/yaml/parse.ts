import type { Alias, Node, Scalar, YAMLMap } from 'yaml'
import { ConfigError, type Path } from '../errors.ts'
import { yaml } from '../lazy.ts'
import { isMapping, type Mapping } from '../objects.ts'
import { type Place, placeKey, where, type YamlDocument } from './document.ts'
import { type Dialect, fromEnvironment, plainValue, UnreadTag } from './scalars.ts'
import { parseSyntax } from './syntax.ts'
import { explainSyntaxError } from './syntax-error.ts'

const MAX_ALIASED_VALUES = 50_000
const MAX_DEPTH = 64
const STANDARD_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)$/

/** Turns YAML into data, and remembers the line of each value. */
export function parseYaml(source: string, file: string, dialect: Dialect): YamlDocument {
  const { isAlias, isMap, isNode, isScalar, isSeq, visit } = yaml()
  const text = source.replace(/\r\n?/g, '\n')
  const { parsed, lineCounter, error } = parseSyntax(text, dialect)
  const placeAt = (offset = 0): Place => ({ file, line: lineCounter.linePos(offset).line })
  const placeOfNode = (node: unknown): Place => placeAt(isNode(node) ? node.range?.[0] : 0)
  const fail = (place: Place, message: string): never => {
    throw new ConfigError(`${where(place)}: ${message}`)
  }

  if (error) {
    const { offset, cause } = explainSyntaxError(error, parsed, text)
    fail(placeAt(offset), `This is not valid YAML. ${cause}`)
  }

  // The library would search the whole document again for each alias.
  const anchors = new Map<string, Node>()
  const targets = new Map<Alias, Node | undefined>()
  visit(parsed, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source))
      else if (node.anchor) anchors.set(node.anchor, node)
    },
  })

  const document: YamlDocument = { data: {}, files: [file], places: new Map(), repeatedKeys: [] }
  const openAliases: Alias[] = []
  let aliasedValues = 0

  function convert(node: unknown, path: Path): unknown {
    if (!isNode(node)) return null
    if (path.length > MAX_DEPTH) fail(placeOfNode(node), `This is nested more than ${MAX_DEPTH} deep.`)
    if (openAliases.length > 0 && ++aliasedValues > MAX_ALIASED_VALUES) {
      fail(placeOfNode(openAliases[0]), `Aliases expand to more than ${MAX_ALIASED_VALUES} values.`)
    }
    if (isAlias(node)) return convertAlias(node, path)
    if (node.tag === '!ENV') return convertEnv(node, path)
    if (node.tag && !STANDARD_TAG.test(node.tag)) return new UnreadTag(node.tag)
    if (isMap(node)) return convertMap(node, path)
    if (isSeq(node)) return node.items.map((item, index) => convertAt(item, item, [...path, index]))
    return convertScalar(node, path)
  }

  function convertAt(label: unknown, node: unknown, path: Path): unknown {
    document.places.set(placeKey(path), placeOfNode(label))
    return convert(node, path)
  }

  function remember(path: Path, typed: string | undefined): void {
    const place = document.places.get(placeKey(path))
    if (place) place.text = typed
  }

  function convertScalar(node: Scalar, path: Path): unknown {
    remember(path, node.source)
    return node.type === 'PLAIN' && !node.tag ? plainValue(node.source ?? '', node.value, dialect) : node.value
  }

  function convertAlias(alias: Alias, path: Path): unknown {
    const target = targets.get(alias)
    if (!target) fail(placeOfNode(alias), `No anchor &${alias.source} comes before the alias *${alias.source}.`)
    if (openAliases.includes(alias)) fail(placeOfNode(alias), `The alias *${alias.source} holds itself.`)
    openAliases.push(alias)
    const value = convert(target, path)
    openAliases.pop()
    return value
  }

  /** `!ENV NAME`, or `!ENV [NAME, OTHER_NAME, default]`. */
  function convertEnv(node: Node, path: Path): unknown {
    const names: unknown[] = isSeq(node) ? [...node.items] : [node]
    const fallback = names.length > 1 ? names.pop() : undefined
    for (const name of names) {
      if (!isScalar(name)) return fail(placeOfNode(node), '!ENV takes a name, or a list of names and a default.')
      const value = process.env[String(name.value)]
      if (typeof value !== 'string') continue
      remember(path, value)
      return fromEnvironment(value, dialect)
    }
    return convert(fallback, path)
  }

  function convertMap(node: YAMLMap, path: Path): Mapping {
    const isMerge = (key: unknown): boolean => isScalar(key) && key.type === 'PLAIN' && key.value === '<<'
    const entries = new Map<string, unknown>()
    for (const { key, value } of node.items.filter((pair) => isMerge(pair.key))) {
      // Of several merged mappings, the first wins.
      for (const item of isSeq(value) ? value.items.toReversed() : [value]) {
        const merged = convert(item, path)
        if (!isMapping(merged)) return fail(placeOfNode(key), '<< takes a mapping, or a list of them.')
        for (const entry of Object.entries(merged)) entries.set(...entry)
      }
    }
    const seen = new Set<string>()
    for (const { key, value } of node.items.filter((pair) => !isMerge(pair.key))) {
      const name = String(isAlias(key) ? targets.get(key) : key)
      if (seen.has(name)) document.repeatedKeys.push({ path: [...path, name], place: placeOfNode(key) })
      seen.add(name)
      entries.set(name, convertAt(key, value, [...path, name]))
    }
    return Object.fromEntries(entries)
  }

  const data = convert(parsed.contents, []) ?? {}
  if (!isMapping(data))
    return fail(placeOfNode(parsed.contents), 'The file must hold keys and values, such as `theme: forest`.')
  return { ...document, data }
}
