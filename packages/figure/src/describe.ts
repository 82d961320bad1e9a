import { isEnglishIn } from './language.ts'
import { plainText } from './plain-text.ts'
import { ENGLISH, NEUTRAL, Phrase, type Wording } from './wording.ts'

export interface DiagramDescription {
  name: string
  /** Empty for a type of diagram that holds nothing that we can put in words. */
  description: string
  /** Whether the words that we added to the author's are English, and not signs. */
  isEnglish: boolean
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

/**
 * What a screen reader says of a diagram: its author's words, or else its kind and its connections. Where the page
 * does not tell whether it is in English, the diagram's own words do.
 */
export function describeDiagram(type: string, outline: DiagramOutline, isPageEnglish?: boolean): DiagramDescription {
  const title = plainText(outline.title)
  const labels = labelsOf(outline)
  const isEnglish = isPageEnglish ?? isEnglishIn({ text: [title, ...labels, ...warningsOf(outline)].join(' ') }) ?? true
  const wording = isEnglish ? ENGLISH : NEUTRAL
  return {
    name: plainText(outline.accTitle) || wording.name(type, title, labels),
    description: plainText(outline.accDescr) || summarize(statements(outline, wording), wording),
    isEnglish,
  }
}

/** What the author called the diagram's parts. */
function labelsOf({ nodes, entries }: DiagramOutline): string[] {
  const named = nodes.map(({ id, name }) => (name instanceof Phrase ? '' : plainText(name) || plainText(id)))
  return [...new Set([...named, ...entries.map(([subject]) => plainText(subject))])].filter(Boolean)
}

/** The rest of the author's words. */
const warningsOf = ({ accTitle, accDescr, links, entries }: DiagramOutline): string[] =>
  [accTitle, accDescr, ...links.map(({ label }) => label), ...entries.flatMap((entry) => entry.slice(1))].map(plainText)

function summarize(all: string[], wording: Wording): string {
  const rest = all.length - MOST_STATEMENTS
  const said = rest > 0 ? [...all.slice(0, MOST_STATEMENTS), wording.more(rest)] : all
  return said.map((statement) => (/[.?!。？！]$/.test(statement) ? statement : `${statement}.`)).join(' ')
}

const labelled = (subject: string, label: string): string => [subject, label].filter(Boolean).join(': ')

function statements({ nodes, links, entries }: DiagramOutline, wording: Wording): string[] {
  const spoken = (part: unknown): string =>
    plainText(part instanceof Phrase ? part[wording === ENGLISH ? 'english' : 'neutral'] : part)
  if (entries.length > 0) {
    return entries.map(([subject, ...said]) => labelled(spoken(subject), said.map(plainText).join(', ')))
  }
  const names = new Map(nodes.map(({ id, name }) => [id, spoken(name) || plainText(id)]))
  const alone = new Set(names.keys())
  const nameOf = (id: unknown): string => {
    alone.delete(id)
    return names.get(id) ?? plainText(id)
  }
  const connections = links
    .filter(({ isInvisible }) => !isInvisible)
    .map(({ from, to, label }) => labelled(wording.link(nameOf(from), nameOf(to)), plainText(label)))
  const others = [...alone].map((id) => names.get(id)).filter(Boolean)
  if (others.length === 0) return connections
  return [...connections, wording.rest(others.join(', '), connections.length > 0)]
}
