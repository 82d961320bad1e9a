import { entriesOf, type Item, itemsOf, read } from './database.ts'
import { plainText } from './plain-text.ts'

export interface DiagramDescription {
  name: string
  /** Empty for a type of diagram whose database holds nothing that we can put in words. */
  description: string
}

/** Past this, a listener has lost the thread. */
const MOST_STATEMENTS = 60

const KINDS: Record<string, string> = {
  flowchart: 'Flowchart',
  er: 'Entity relationship diagram',
  gantt: 'Gantt chart',
  git: 'Git graph',
  journey: 'User journey',
  mindmap: 'Mind map',
  pie: 'Pie chart',
  quadrant: 'Quadrant chart',
  timeline: 'Timeline',
  xychart: 'XY chart',
}

/** What a screen reader says of a diagram: its author's words, or else its kind and its connections. */
export function describeDiagram(type: string, db: object): DiagramDescription {
  const word = type.replace(/[A-Z-].*/, '')
  const kind = KINDS[word] ?? `${word.charAt(0).toUpperCase()}${word.slice(1)} diagram`.trim()
  const title = plainText(read(db, 'getDiagramTitle')) || plainText(read(db, 'getTitle'))
  return {
    name: plainText(read(db, 'getAccTitle')) || (title ? `${kind}: ${title}` : kind),
    description: plainText(read(db, 'getAccDescription')) || summarize(statements(db)),
  }
}

function summarize(all: string[]): string {
  const rest = all.length - MOST_STATEMENTS
  const said = rest > 0 ? [...all.slice(0, MOST_STATEMENTS), `And ${rest} more`] : all
  return said.map((statement) => (/[.?!]$/.test(statement) ? statement : `${statement}.`)).join(' ')
}

function statements(db: object): string[] {
  const get = (getter: string): unknown => read(db, getter)
  const data = get('getData') as Item | undefined
  const messages = itemsOf(get('getMessages')).filter(({ from, to, placement }) => from && to && placement == null)
  if (messages.length > 0) return connections(get('getActors'), messages)
  if (data?.nodes) return connections(data.nodes, itemsOf(data.edges))

  const nodes = get('getVertices') ?? get('getC4ShapeArray') ?? get('getBlocksFlat') ?? get('getNodes')
  const edges = get('getEdges') ?? get('getRels') ?? get('getRelations') ?? get('getRelationships')
  if (edges || nodes) return connections(nodes, itemsOf(edges ?? get('getLinks')))

  const entries = itemsOf(get('getTasks') ?? get('getCommitsArray')).map(({ task, events, branch, message, id }) =>
    task
      ? labelled(plainText(task), itemsOf(events).map(plainText).join(', '))
      : labelled(`Commit on ${branch}`, message || id),
  )
  if (entries.length > 0) return entries
  return entriesOf(get('getSections')).flatMap(([name, value]) =>
    typeof value === 'number' ? labelled(plainText(name), value) : [],
  )
}

const labelled = (subject: string, label: unknown): string => [subject, plainText(label)].filter(Boolean).join(': ')

const first = (item: Item, keys: string): unknown =>
  keys
    .split(' ')
    .map((key) => item[key])
    .find(Boolean)

function connections(nodes: unknown, edges: Item[]): string[] {
  const names = new Map<unknown, string>()
  for (const [key, node] of entriesOf(nodes)) {
    // The layout of a state diagram adds a group around each note.
    if (node.shape === 'noteGroup' || (node.id === 'root' && node.type === 'composite')) continue
    // Gaps, dividers and unnamed groups get made-up ids, which differ from one drawing to the next.
    if (node.type === 'space' || /^(id-[a-z\d]{8,12}-\d+|divider-id-\d+)$/.test(String(node.id))) continue
    const id = first(node, 'id alias') ?? key
    const pseudoState = { stateStart: 'Start', stateEnd: 'End' }[String(node.shape)]
    names.set(id, pseudoState ?? (plainText(first(node, 'label text title description name')) || plainText(id)))
  }
  const alone = new Set(names.keys())
  const nameOf = (end: unknown): string => {
    const id = (end as Item | undefined)?.ID ?? end
    alone.delete(id)
    return names.get(id) ?? plainText(id)
  }
  const links = edges
    // An invisible link only steers the layout.
    .filter((edge) => first(edge, 'thickness stroke') !== 'invisible')
    .map((edge) => {
      let ends = [
        nameOf(first(edge, 'start from lhsId source id1 entityA')),
        nameOf(first(edge, 'end to rhsId target id2 entityB')),
      ]
      const hasHead = (key: string): boolean => Boolean(edge[key]) && edge[key] !== 'none'
      if (hasHead('arrowTypeStart') && !hasHead('arrowTypeEnd')) ends = ends.reverse()
      return labelled(ends.join(' to '), first(edge, 'label message text title value roleA'))
    })
  const others = [...alone].map((id) => names.get(id)).filter(Boolean)
  return others.length > 0 ? [...links, `${links.length > 0 ? 'Also' : 'Shows'} ${others.join(', ')}`] : links
}
