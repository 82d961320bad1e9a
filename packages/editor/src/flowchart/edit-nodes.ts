import { commit } from './commit.ts'
import { tidy, writeDataLabel, writeLabel } from './label.ts'
import type { Data, Flowchart, FlowNode, Mention } from './model.ts'
import { BRACKETS } from './shapes.ts'
import { appendStatement, insert, newLineLike, replace, type Splice, textAt } from './splice.ts'

const afterId = ({ start, id }: Mention): number => start + id.length

function setField(source: string, data: Data, key: string, value: string): Splice {
  const field = data.fields.get(key)
  if (field) return replace(field, value)
  const fields = [...data.fields.values()]
  const [first, last] = [fields[0], fields.at(-1)]
  if (!first || !last) return replace(data, `@{ ${key}: ${value} }`)
  const separator = /[\r\n]/.test(textAt(source, data)) ? newLineLike(source, first.start) : ', '
  return insert(last.end, `${separator}${key}: ${value}`)
}

function declaration(id: string, text: string, shape: string): string {
  const brackets = BRACKETS.get(shape)
  return brackets ? id + brackets.join(writeLabel(text)) : `${id}@{ shape: ${shape}, label: ${writeDataLabel(text)} }`
}

function change(chart: Flowchart, node: FlowNode, splices: Splice[], to: Partial<FlowNode>): string | undefined {
  return commit(chart, splices, { nodes: chart.nodes.map((each) => (each === node ? { ...node, ...to } : each)) })
}

function labelSplice(chart: Flowchart, { id, shape, mentions }: FlowNode, text: string): Splice {
  const { source } = chart
  const mention =
    mentions.findLast(({ body, data }) => body || data?.fields.get('label')?.value) ??
    mentions.findLast(({ data }) => data) ??
    mentions[0]
  if (!mention) return appendStatement(chart, declaration(id, text, shape))
  const { body, data } = mention
  if (data && (!body || data.fields.get('label')?.value)) return setField(source, data, 'label', writeDataLabel(text))
  if (body) return replace(body.label, writeLabel(text, textAt(source, body.label)))
  return insert(afterId(mention), `[${writeLabel(text)}]`)
}

export function renameNode(chart: Flowchart, id: string, typed: string): string | undefined {
  const node = chart.nodes.find((each) => each.id === id)
  const text = tidy(typed)
  if (!node) return undefined
  if (text === node.label.text) return chart.source
  return change(chart, node, [labelSplice(chart, node, text)], { label: { text, isFormatted: false } })
}

function shapeSplices(chart: Flowchart, { id, label, mentions }: FlowNode, shape: string): Splice[] {
  const { source } = chart
  const mention =
    mentions.findLast(({ body, data }) => body || data?.fields.has('shape')) ??
    mentions.findLast(({ data }) => data) ??
    mentions[0]
  if (!mention) return [appendStatement(chart, declaration(id, label.text, shape))]
  const { body, data } = mention
  const brackets = BRACKETS.get(shape)
  const isOnlyShape = data?.fields.size === 1 && data.fields.has('shape')
  if (data && !(brackets && body && isOnlyShape)) return [setField(source, data, 'shape', shape)]
  // The label stays in its brackets: as `label:` it would be read as Markdown.
  if (!brackets) return [insert(mention.end, `@{ shape: ${shape} }`)]
  if (!body) return [insert(afterId(mention), brackets.join(writeLabel(label.text)))]
  const written = textAt(source, body.label)
  const wouldJoinBrackets = /^[-/\\]|[-/\\]$|\|/.test(written) && !written.includes('"')
  const reshaped = replace(body, brackets.join(wouldJoinBrackets ? `"${written}"` : written))
  return data ? [reshaped, replace(data, '')] : [reshaped]
}

/** `shape` is one of Mermaid's short names. */
export function reshapeNode(chart: Flowchart, id: string, shape: string): string | undefined {
  const node = chart.nodes.find((each) => each.id === id)
  if (!node || node.isPicture) return undefined
  return shape === node.shape ? chart.source : change(chart, node, shapeSplices(chart, node, shape), { shape })
}

/** `stem` and a number, as the source has it nowhere, so that no forgotten `class` line applies to it. */
export function unusedId({ source }: Flowchart, stem: string): string {
  const words = new Set(source.match(/\w+/g))
  let number = 1
  while (words.has(stem + number)) number++
  return stem + number
}

export function addNode(chart: Flowchart, id: string, typed: string, shape: string): string | undefined {
  const text = tidy(typed)
  const node = { id, shape, label: { text, isFormatted: false }, isPicture: false }
  return commit(chart, [appendStatement(chart, declaration(id, text, shape))], { nodes: [...chart.nodes, node] })
}
