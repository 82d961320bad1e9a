import { quotedLabel } from './label.ts'

type Shape = 'rectangle' | 'round' | 'stadium' | 'subroutine' | 'cylinder' | 'circle' | 'diamond'

export interface GraphNode {
  id: string
  label: string
  /** What it stands for. `database`, `storage`, `server`, `user`, `cloud`, `network` and `gateway` pick a shape. */
  type?: string | undefined
  /** Wins over `type`. */
  shape?: Shape | undefined
}

export interface GraphConnection {
  from: string
  to: string
  label?: string | undefined
  style?: 'default' | 'arrow' | 'dotted' | 'thick' | 'no-arrow' | undefined
}

export interface Graph {
  nodes: readonly GraphNode[]
  connections?: readonly GraphConnection[] | undefined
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

/** A flowchart's source. Labels show as they are given, and an id that Mermaid cannot take is replaced. */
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
