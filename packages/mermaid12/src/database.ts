import {
  commitOn,
  type DiagramDescription,
  type DiagramOutline,
  describeDiagram,
  END_STATE,
  START_STATE,
} from '@mermaid-press/figure'

/** A node, an edge or any other record in the database that Mermaid's parser fills. */
type Item = Record<string, unknown>

/** Calls one of a database's getters. They differ by diagram type and by version, so any may be absent or throw. */
function read(db: object, getter: string): unknown {
  try {
    return (db as Record<string, (() => unknown) | undefined>)[getter]?.()
  } catch {
    return undefined
  }
}

/** The entries of an array, a map or an object. */
function entriesOf(collection: unknown): [unknown, Item][] {
  return collection instanceof Map ? [...collection] : Object.entries(collection ?? {})
}

const itemsOf = (collection: unknown): Item[] => entriesOf(collection).map(([, item]) => item)

/** The `pack:name` icons that a parsed diagram asks for. */
export function iconsOf(db: object): string[] {
  const nodes = [(read(db, 'getData') as Item | undefined)?.nodes, read(db, 'getServices'), read(db, 'getGroups')]
  const icons = nodes.flatMap(itemsOf).map(({ icon }) => String(icon))
  // A mind map's icon is a list of CSS classes.
  return [...new Set(icons.filter((icon) => /^[\w-]+:[\w-]+$/.test(icon)))]
}

export interface GraphRecords {
  nodes: { id: string; domId: string }[]
  edges: { id: string; start: string; end: string; classes: string }[]
}

/** The nodes and links that a reader sees, with the ids by which Mermaid's SVG knows them. */
export function graphRecordsOf(db: object): GraphRecords {
  const data = read(db, 'getData') as Item | undefined
  const written = itemsOf(read(db, 'getEdges'))
  // A link's classes reach the layout only as styles.
  const classesById = new Map(written.map(({ id, classes }) => [id, Array.isArray(classes) ? classes.join(' ') : '']))
  return {
    nodes: itemsOf(data?.nodes ?? read(db, 'getBlocksFlat'))
      .filter((node) => !isUnseen(node))
      .map(({ id, domId }) => ({ id: String(id), domId: typeof domId === 'string' ? domId : String(id) })),
    edges: itemsOf(data?.edges ?? written)
      .filter(({ start, end, thickness }) => start && end && thickness !== 'invisible')
      .map(({ id, start, end }) => ({
        id: String(id),
        start: String(start),
        end: String(end),
        classes: classesById.get(id) ?? '',
      })),
  }
}

export function describeDatabase(type: string, db: object, isEnglish?: boolean): DiagramDescription {
  const outline = {
    title: read(db, 'getDiagramTitle') || read(db, 'getTitle'),
    accTitle: read(db, 'getAccTitle'),
    accDescr: read(db, 'getAccDescription'),
    ...contentOf((getter) => read(db, getter)),
  }
  return describeDiagram(type, outline, isEnglish)
}

type Content = Pick<DiagramOutline, 'nodes' | 'links' | 'entries'>

function contentOf(get: (getter: string) => unknown): Content {
  const data = get('getData') as Item | undefined
  const messages = itemsOf(get('getMessages')).filter(({ from, to, placement }) => from && to && placement == null)
  if (messages.length > 0) return graphOf(get('getActors'), messages)
  if (data?.nodes) return graphOf(data.nodes, itemsOf(data.edges))

  const nodes = get('getVertices') ?? get('getC4ShapeArray') ?? get('getBlocksFlat') ?? get('getNodes')
  const edges = get('getEdges') ?? get('getRels') ?? get('getRelations') ?? get('getRelationships')
  if (edges || nodes) return graphOf(nodes, itemsOf(edges ?? get('getLinks')))

  const steps = itemsOf(get('getTasks') ?? get('getCommitsArray')).map(({ task, events, branch, message, id }) =>
    task ? [task, ...itemsOf(events)] : [commitOn(branch), message || id],
  )
  const slices = entriesOf(get('getSections')).filter(([, value]) => typeof value === 'number')
  return { nodes: [], links: [], entries: steps.length > 0 ? steps : slices }
}

const first = (item: Item, keys: string): unknown =>
  keys
    .split(' ')
    .map((key) => item[key])
    .find(Boolean)

function isUnseen({ id, shape, type }: Item): boolean {
  // The layout of a state diagram adds a group around each note.
  if (shape === 'noteGroup' || (id === 'root' && type === 'composite')) return true
  // Gaps, dividers and unnamed groups get made-up ids, which differ from one drawing to the next.
  return type === 'space' || /^(id-[a-z\d]{8,12}-\d+|divider-id-\d+)$/.test(String(id))
}

function graphOf(allNodes: unknown, edges: Item[]): Content {
  const nodes = entriesOf(allNodes)
    .filter(([, node]) => !isUnseen(node))
    .map(([key, node]) => {
      const pseudoState = { stateStart: START_STATE, stateEnd: END_STATE }[String(node.shape)]
      return {
        id: first(node, 'id alias') ?? key,
        name: pseudoState ?? first(node, 'label text title description name'),
      }
    })
  const links = edges.map((edge) => {
    const ends = [first(edge, 'start from lhsId source id1 entityA'), first(edge, 'end to rhsId target id2 entityB')]
    const hasHead = (key: string): boolean => Boolean(edge[key]) && edge[key] !== 'none'
    if (hasHead('arrowTypeStart') && !hasHead('arrowTypeEnd')) ends.reverse()
    const [from, to] = ends.map((end) => (end as Item | undefined)?.ID ?? end)
    const isInvisible = first(edge, 'thickness stroke') === 'invisible'
    return { from, to, label: first(edge, 'label message text title value roleA'), isInvisible }
  })
  return { nodes, links, entries: [] }
}
