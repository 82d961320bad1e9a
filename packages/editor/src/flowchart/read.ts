import { readContent } from './label.ts'
import { mask } from './mask.ts'
import type { Chain, Flowchart, FlowNode, Link, Mention, Statement } from './model.ts'
import { directionOf, readStatements } from './read-statement.ts'
import { Scanner } from './scanner.ts'
import { shortNameOf } from './shapes.ts'
import { nestingOf } from './subgraphs.ts'

const KEYWORD = /(?:flowchart-elk|flowchart|graph)(?![\w-])/y
const DIRECTION = /(?:TB|TD|BT|LR|RL|BR|v)\b|[<>^]/y

function startOf(scanner: Scanner) {
  scanner.take(/\s*/y)
  return scanner.take(KEYWORD)
}

export const isFlowchart = (source: string): boolean => startOf(new Scanner(mask(source))) !== undefined

function linksOf(chain: Chain): Link[] {
  return chain.arrows.flatMap((arrow, index) => {
    const [froms = [], tos = []] = chain.groups.slice(index)
    const { stroke, head, isTwoWay, label } = arrow
    return froms.flatMap((from) =>
      tos.map((to) => ({
        from: from.id,
        to: to.id,
        stroke,
        head,
        isTwoWay,
        name: from === froms.at(-1) && to === tos[0] ? arrow.name?.value : undefined,
        label: { text: label?.text ?? '', isFormatted: label?.isFormatted ?? false },
        written: { chain, arrow, from, to },
      })),
    )
  })
}

/** A later mention overrides an earlier one. */
function define(node: FlowNode, mention: Mention): void {
  const { body, data } = mention
  const field = (key: string) => data?.fields.get(key)?.value
  const [shape, label] = [field('shape'), field('label')]
  node.mentions.push(mention)
  if (body) node.shape = body.shape
  if (body) node.label = { text: body.label.text, isFormatted: body.label.isFormatted }
  if (shape) node.shape = shortNameOf(shape)
  if (label) node.label = readContent(label, !['text', 'string'].includes(field('labelType') ?? ''))
  if (field('icon') || field('img')) node.isPicture = true
}

function nodesOf(statements: Statement[], taken: Set<string | undefined>, parents: Map<string, string>): FlowNode[] {
  const nodes = new Map<string, FlowNode>()
  const nodeOf = (id: string): FlowNode => {
    const label = { text: id, isFormatted: false }
    const node = nodes.get(id) ?? { id, label, shape: 'rect', isPicture: false, parent: parents.get(id), mentions: [] }
    nodes.set(id, node)
    return node
  }
  for (const statement of statements) {
    if (statement.kind === 'chain') for (const mention of statement.groups.flat()) define(nodeOf(mention.id), mention)
    // Mermaid draws a node that only a style names.
    if (statement.kind === 'style') for (const { value } of statement.targets) nodeOf(value)
  }
  return [...nodes.values()].filter(({ id }) => !taken.has(id))
}

/** Reads what it can of a flowchart, with the place of everything. Undefined for any other diagram. */
export function readFlowchart(source: string): Flowchart | undefined {
  const masked = mask(source)
  const scanner = new Scanner(masked)
  const keyword = startOf(scanner)
  if (!keyword) return undefined
  const direction = scanner.attempt(() => scanner.take(/[^\S\r\n]*/y) && scanner.take(DIRECTION))
  const header = { start: keyword.start, end: scanner.at }
  const isHeaderWhole = scanner.peek(/[^\S\r\n]*(?:[;\r\n]|$)/y)
  if (!isHeaderWhole) scanner.take(/.*/y)

  const statements = readStatements(scanner)
  const { subgraphs, parents, unpaired } = nestingOf(statements)
  const links = statements.flatMap((statement) => (statement.kind === 'chain' ? linksOf(statement) : []))
  const taken = new Set([...subgraphs.map(({ id }) => id), ...links.map(({ name }) => name)])
  const unread = isHeaderWhole ? (statements.find(({ kind }) => kind === 'unread') ?? unpaired) : header
  return {
    source,
    header,
    direction: directionOf(direction?.value),
    directionSpan: direction ?? { start: header.end, end: header.end },
    statements,
    nodes: nodesOf(statements, taken, parents),
    links,
    subgraphs,
    comments: masked.comments,
    unreadLine: unread && source.slice(0, unread.start).split(/\r\n?|\n/).length,
  }
}
