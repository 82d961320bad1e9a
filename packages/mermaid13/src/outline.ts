import { commitOn, type DiagramOutline, END_STATE, type OutlineLink, START_STATE } from '@mermaid-press/figure'

/** A node, a link or any other record of the model that Mermaid's parser gives. Its fields differ by type. */
type Entry = Record<string, unknown>

const listOf = (value: unknown): Entry[] => (Array.isArray(value) ? value : [])
const firstOf = (entry: Entry, keys: string[]): unknown => keys.map((key) => entry[key]).find(Boolean)

const NODE_LISTS =
  'subgraphs flows boundaries groups vertices participants states classes entities services elements requirements actors useCases nodes items blocks roots'.split(
    ' ',
  )
const LINK_LISTS = ['edges', 'transitions', 'relations', 'relationships', 'links', 'statements']
const IDS = ['id', 'alias', 'name']
const NAMES = ['label', 'text', 'title', 'descriptions', 'name']
const STARTS = ['start', 'from', 'source', 'src', 'lhsId']
const ENDS = ['end', 'to', 'target', 'dst', 'rhsId']
const LABELS = ['label', 'text', 'title', 'method', 'value']
const PSEUDO_STATES: Record<string, unknown> = { start: START_STATE, end: END_STATE }

/** With all that is nested in them, in the order of the source. */
const withNested = (entries: Entry[], keys: string[]): Entry[] =>
  entries.flatMap((entry) =>
    entry && typeof entry === 'object' ? [entry, ...keys.flatMap((key) => withNested(listOf(entry[key]), keys))] : [],
  )

function nodesOf(type: string, model: Entry): DiagramOutline['nodes'] {
  // Outside class diagrams, `classes` holds styles.
  const lists = NODE_LISTS.filter((key) => key !== 'classes' || type.startsWith('class'))
  const entries = lists.flatMap((key) => withNested(listOf(model[key]), ['children']))
  return entries
    .filter((node) => node.type !== 'space' && !node.anonymous)
    .map((node) => {
      // An entity is linked by its name, and shown by its alias.
      if (type === 'er') return { id: node.name, name: firstOf(node, ['alias', 'title', 'name']) }
      if (type === 'requirement') return { id: node.ast, name: node.name }
      const pseudoState = type.startsWith('state') ? PSEUDO_STATES[String(node.kind)] : undefined
      return { id: firstOf(node, IDS), name: pseudoState ?? firstOf(node, NAMES) }
    })
}

function linksOf(type: string, model: Entry): OutlineLink[] {
  if (type === 'mindmap') {
    const nodes = listOf(model.nodes)
    return nodes.flatMap(({ id, children }) => listOf(children).map((at) => ({ from: id, to: nodes[Number(at)]?.id })))
  }
  const entries = LINK_LISTS.flatMap((key) => withNested(listOf(model[key]), ['statements', 'sections']))
  return entries.flatMap((link) => {
    const ends = [firstOf(link, STARTS), firstOf(link, ENDS)]
    if (!ends.every(Boolean)) return []
    const hasHead = (end: unknown): boolean => (Object(end).type ?? 'none') !== 'none'
    if (hasHead(ends[0]) && !hasHead(ends[1])) ends.reverse()
    const [from, to] = ends.map((end) => (typeof end === 'object' ? firstOf(end as Entry, IDS) : end))
    const label = type === 'requirement' ? link.kind : firstOf(link, LABELS)
    return { from, to, label, isInvisible: link.stroke === 'invisible' }
  })
}

/** For the types that are lists and not graphs: a subject and what is said of it. */
function entriesOf(type: string, model: Entry): DiagramOutline['entries'] {
  if (type === 'timeline') return listOf(model.periods).map(({ text, events }) => [text, ...listOf(events)])
  if (type === 'pie') return listOf(model.sections).map(({ label, value }) => [label, value])
  if (type === 'gitGraph') return listOf(model.commits).map((each) => [commitOn(each.branch), each.message || each.id])
  return listOf(model.tasks).map((task) => [firstOf(task, ['text', 'name'])])
}

/** What a diagram holds, in the same terms for every type. */
export function outlineOf(type: string, parsed: unknown): DiagramOutline {
  const model = Object(parsed) as Entry
  const entries = entriesOf(type, model)
  const graph =
    entries.length > 0 ? { nodes: [], links: [] } : { nodes: nodesOf(type, model), links: linksOf(type, model) }
  return { title: model.title ?? model.effect, accTitle: model.accTitle, accDescr: model.accDescr, entries, ...graph }
}
