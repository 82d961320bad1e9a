import type { authorClassesIn, Part } from '@mermaid-press/drawing'
import { graphRecordsOf } from '../database.ts'
import type { ParsedDiagram } from '../stage.ts'
import type { DrawnElement } from './element.ts'

/** The number that ends an element's id may differ from one parse to the next. */
const withoutCounter = (id: string): string => id.replace(/-\d+$/, '')

/** The nodes, groups and links of a flowchart, or of another type that Mermaid lays out as a graph. */
export function graphParts<E extends DrawnElement<E>>(
  svg: E,
  { type, db }: ParsedDiagram,
  classesOf: ReturnType<typeof authorClassesIn>,
): Map<E, Part> {
  const { nodes, edges } = graphRecordsOf(db)
  const withoutPrefix = (id: string): string => (id.startsWith(`${svg.id}-`) ? id.slice(svg.id.length + 1) : id)
  // Mermaid calls the entity ORDER `entity-ORDER-1`.
  const asWritten = (id: string): string => (type === 'er' ? id.replace(/^entity-(.*)-\d+$/s, '$1') : id)
  const parts = new Map<E, Part>()

  const exact = new Map<string, string>()
  const loose = new Map<string, string>()
  for (const { id, domId } of nodes) {
    exact.set(id, id).set(withoutPrefix(domId), id)
    loose.set(withoutCounter(withoutPrefix(domId)), id)
  }
  for (const group of svg.querySelectorAll('g[id]')) {
    const domId = withoutPrefix(group.id)
    const id = group.getAttribute('data-usecase-id') ?? exact.get(domId) ?? loose.get(withoutCounter(domId))
    if (id) parts.set(group, { id: asWritten(id), classes: classesOf(group.getAttribute('class')) })
  }

  const links = new Map<string, Part>()
  for (const { id, start, end, classes } of edges) {
    const [from, to] = [asWritten(start), asWritten(end)]
    links.set(id, { id: id.replace(`${start}_${end}`, () => `${from}_${to}`), classes: classesOf(classes), from, to })
  }
  let label: Part | undefined
  for (const element of svg.querySelectorAll('[data-et=edge],.edgeLabel>[data-id],.edgeTerminals')) {
    const link = links.get(withoutPrefix(element.getAttribute('data-id') ?? ''))
    // The texts at a link's ends have no id, and follow its label.
    if (element.matches('.label')) label = link && { id: link.id, classes: [] }
    const part = element.matches('[data-et=edge]') ? link : label
    if (part) parts.set(element, part)
  }
  return parts
}
