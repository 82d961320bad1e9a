import type { Direction, Statement, Subgraph } from './model.ts'

interface Nesting {
  subgraphs: Subgraph[]
  /** The subgraph of each node or subgraph that is in one. */
  parents: Map<string, string>
  /** A `subgraph` with no `end`, or the reverse. */
  unpaired?: Statement
}

/** As in Mermaid, a node belongs to the first subgraph to end that names it. */
export function nestingOf(statements: Statement[]): Nesting {
  const subgraphs = new Map<string, Subgraph>()
  const parents = new Map<string, string>()
  const open: { head: Extract<Statement, { kind: 'subgraph' }>; members: string[]; direction?: Direction }[] = []
  const isWithin = (id: string | undefined, outer: string): boolean =>
    id !== undefined && (id === outer || isWithin(parents.get(id), outer))
  let unpaired: Statement | undefined
  let ended = 0

  for (const statement of statements) {
    const inner = open.at(-1)
    if (statement.kind === 'subgraph') open.push({ head: statement, members: [] })
    else if (statement.kind === 'chain') inner?.members.push(...statement.groups.flat().map(({ id }) => id))
    else if (statement.kind === 'direction' && inner) inner.direction = statement.direction
    else if (statement.kind === 'end' && !inner) unpaired ??= statement
    else if (statement.kind === 'end' && inner) {
      const id = inner.head.id ?? `subGraph${ended}`
      ended++
      open.pop()
      open.at(-1)?.members.push(id)
      if (!subgraphs.has(id)) subgraphs.set(id, { id, title: inner.head.title, direction: inner.direction })
      for (const member of inner.members) if (!parents.has(member) && !isWithin(id, member)) parents.set(member, id)
    }
  }
  return {
    subgraphs: [...subgraphs.values()].map((subgraph) => ({ ...subgraph, parent: parents.get(subgraph.id) })),
    parents,
    unpaired: unpaired ?? open[0]?.head,
  }
}
