import { quotedLabel } from './label.ts'

type Shape = 'rectangle' | 'round' | 'stadium' | 'subroutine' | 'cylinder' | 'circle' | 'diamond'

/** A node of the flowchart that `toMermaid` writes. */
export interface GraphNode {
  /** The unique name that connections use for this node. If Mermaid would not accept it, the source uses another. */
  id: string
  /** The text in the node. It is shown as plain text, and keeps its line breaks. */
  label: string
  /**
   * What the node stands for. `database`, `storage`, `server`, `user`, `cloud`, `network` and `gateway` choose a shape.
   */
  type?: string | undefined
  /**
   * The node's shape.
   *
   * @default the shape that `type` chooses, or else 'rectangle'
   */
  shape?: Shape | undefined
}

/** A link between two nodes. */
export interface GraphConnection {
  /** The `id` of the node where the link starts. */
  from: string
  /** The `id` of the node where the link ends. */
  to: string
  /** Plain text to show on the link. By default there is none. */
  label?: string | undefined
  /**
   * How the link is drawn. `'default'` and `'arrow'` are both a solid arrow.
   *
   * @default 'default'
   */
  style?: 'default' | 'arrow' | 'dotted' | 'thick' | 'no-arrow' | undefined
}

/** The data that `toMermaid` turns into a flowchart. */
export interface Graph {
  /** The nodes, each with an id of its own. */
  nodes: readonly GraphNode[]
  /**
   * The links between the nodes.
   *
   * @default []
   */
  connections?: readonly GraphConnection[] | undefined
  /**
   * The direction of the flowchart, such as `'TD'` for top down or `'LR'` for left to right.
   *
   * @default 'TD'
   */
  direction?: 'TD' | 'TB' | 'BT' | 'LR' | 'RL' | undefined
}

const BRACKETS: Record<Shape, [string, string]> = {
  rectangle: ['[', ']'],
  round: ['(', ')'],
  stadium: ['([', '])'],
  subroutine: ['[[', ']]'],
  cylinder: ['[(', ')]'],
  circle: ['((', '))'],
  diamond: ['{', '}'],
}
const SHAPE_OF_TYPE = new Map<string | undefined, Shape>([
  ['database', 'cylinder'],
  ['storage', 'cylinder'],
  ['server', 'subroutine'],
  ['user', 'circle'],
  ['cloud', 'stadium'],
  ['network', 'round'],
  ['gateway', 'diamond'],
])
const ARROWS = { default: '-->', arrow: '-->', dotted: '-.->', thick: '==>', 'no-arrow': '---' }
const DIRECTIONS = { TD: 'TD', TB: 'TB', BT: 'BT', LR: 'LR', RL: 'RL' }
/** What Mermaid's grammar or its layout would take for something else. */
const RESERVED =
  /^(end|graph|flowchart|subgraph|swimlane|class|click|call|href|default|interpolate|accTitle|accDescr|root|[ovx]|L_.*)$|style|classDef|direction/i

/**
 * Returns the source of a flowchart with the given nodes and connections. It needs no model. It throws if two nodes
 * have the same id, or if a connection names a node that does not exist.
 *
 * @example
 * toMermaid({
 *   nodes: [{ id: 'api', label: 'API (v2)' }, { id: 'db', label: 'Posts', type: 'database' }],
 *   connections: [{ from: 'api', to: 'db', label: 'reads' }],
 * })
 */
export function toMermaid({ nodes, connections = [], direction = 'TD' }: Graph): string {
  if (!Array.isArray(nodes)) throw new TypeError('`toMermaid` takes { nodes, connections, direction }.')
  const ids = idsFor(nodes)
  const idOf = (id: string, place: string): string => ids.get(id) ?? wrong(place, id, 'No node has that id')
  const nodeLines = nodes.map(({ id, label, type, shape }, index) => {
    const [open, close] = pick(BRACKETS, shape ?? SHAPE_OF_TYPE.get(type) ?? 'rectangle', `nodes[${index}].shape`)
    return `${ids.get(id)}${open}${quotedLabel(String(label ?? id))}${close}`
  })
  const connectionLines = connections.map(({ from, to, label, style }, index) => {
    const place = `connections[${index}]`
    const text = String(label ?? '').trim()
    const arrow = pick(ARROWS, style ?? 'default', `${place}.style`) + (text && `|${quotedLabel(text)}|`)
    return `${idOf(from, `${place}.from`)} ${arrow} ${idOf(to, `${place}.to`)}`
  })
  return [`flowchart ${pick(DIRECTIONS, direction, 'direction')}`, ...nodeLines, ...connectionLines].join('\n  ')
}

function idsFor(nodes: readonly GraphNode[]): Map<string, string> {
  const given = new Set(nodes.map(({ id }) => id))
  const ids = new Map<string, string>()
  let count = 0
  const fresh = (): string => (given.has(`n${++count}`) ? fresh() : `n${count}`)
  for (const [index, { id }] of nodes.entries()) {
    if (id === undefined) wrong(`nodes[${index}].id`, id, 'Each node needs one')
    if (ids.has(id)) wrong(`nodes[${index}].id`, id, 'An earlier node has that id')
    ids.set(id, /^[a-z]\w*$/i.test(id) && !RESERVED.test(id) && !(id in {}) ? id : fresh())
  }
  return ids
}

function pick<Value>(table: Record<string, Value>, key: string, place: string): Value {
  const value = Object.hasOwn(table, key) ? table[key] : undefined
  return value ?? wrong(place, key, `Use one of ${Object.keys(table).join(', ')}`)
}

function wrong(place: string, value: unknown, advice: string): never {
  throw new TypeError(`${place} is ${JSON.stringify(value)}. ${advice}.`)
}
