import { plainText } from './plain-text.ts'

export interface DiagramDescription {
  name: string
  /** Empty for a type of diagram that holds nothing that we can put in words. */
  description: string
}

export interface OutlineLink {
  /** The ids of its ends. */
  from: unknown
  to: unknown
  label?: unknown
  /** Such a link only steers the layout. */
  isInvisible?: boolean
}

/** What a diagram holds, whichever Mermaid parsed it. Names and labels are as the parser gives them, markup and all. */
export interface DiagramOutline {
  title: unknown
  accTitle: unknown
  accDescr: unknown
  nodes: { id: unknown; name: unknown }[]
  links: OutlineLink[]
  /** For a diagram that is a list and not a graph: each a subject, and then what is said of it. */
  entries: unknown[][]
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
export function describeDiagram(type: string, outline: DiagramOutline): DiagramDescription {
  const word = type.replace(/[A-Z-].*/, '')
  const kind = KINDS[word] ?? `${word.charAt(0).toUpperCase()}${word.slice(1)} diagram`.trim()
  const title = plainText(outline.title)
  return {
    name: plainText(outline.accTitle) || (title ? `${kind}: ${title}` : kind),
    description: plainText(outline.accDescr) || summarize(statements(outline)),
  }
}

function summarize(all: string[]): string {
  const rest = all.length - MOST_STATEMENTS
  const said = rest > 0 ? [...all.slice(0, MOST_STATEMENTS), `And ${rest} more`] : all
  return said.map((statement) => (/[.?!]$/.test(statement) ? statement : `${statement}.`)).join(' ')
}

const labelled = (subject: string, label: string): string => [subject, label].filter(Boolean).join(': ')

function statements({ nodes, links, entries }: DiagramOutline): string[] {
  if (entries.length > 0) {
    return entries.map(([subject, ...said]) => labelled(plainText(subject), said.map(plainText).join(', ')))
  }
  const names = new Map(nodes.map(({ id, name }) => [id, plainText(name) || plainText(id)]))
  const alone = new Set(names.keys())
  const nameOf = (id: unknown): string => {
    alone.delete(id)
    return names.get(id) ?? plainText(id)
  }
  const connections = links
    .filter(({ isInvisible }) => !isInvisible)
    .map(({ from, to, label }) => labelled(`${nameOf(from)} to ${nameOf(to)}`, plainText(label)))
  const others = [...alone].map((id) => names.get(id)).filter(Boolean)
  if (others.length === 0) return connections
  return [...connections, `${connections.length > 0 ? 'Also' : 'Shows'} ${others.join(', ')}`]
}
