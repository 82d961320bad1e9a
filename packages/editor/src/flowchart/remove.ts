import { commit } from './commit.ts'
import type { Chain, Flowchart, Link, Mention, Span, Word } from './model.ts'
import { rewriteChain } from './rewrite-chain.ts'
import { removeStatement, replace, type Splice, textAt } from './splice.ts'

/** Renames or drops what a `style`, `class`, `click` or `linkStyle` applies to. */
function retarget(source: string, statement: Span & { targets: Word[] }, rename: (target: string) => string[]) {
  const { targets } = statement
  const before = targets.map(({ value }) => value)
  const after = before.flatMap(rename)
  if (after.join() === before.join()) return []
  if (!after.length) return [removeStatement(source, statement)]
  return [replace({ start: targets[0]?.start ?? 0, end: targets.at(-1)?.end ?? 0 }, after.join())]
}

/** The statement that opens the subgraph in which each chain stands. */
function scopesOf({ statements }: Flowchart): Map<Chain, Span | undefined> {
  const scopes = new Map<Chain, Span | undefined>()
  const open: Span[] = []
  for (const statement of statements) {
    if (statement.kind === 'subgraph') open.push(statement)
    if (statement.kind === 'end') open.pop()
    if (statement.kind === 'chain') scopes.set(statement, open.at(-1))
  }
  return scopes
}

function cutChains(chart: Flowchart, links: Set<Link>, names: Set<string | undefined>): Splice[] {
  const scopes = scopesOf(chart)
  const linked = new Set(chart.links.flatMap((link) => (links.has(link) ? [] : [link.written.from, link.written.to])))
  const cut = new Set([...links].map(({ written }) => written.chain))
  for (const chain of scopes.keys()) if (chain.groups.flat().some(({ id }) => names.has(id))) cut.add(chain)

  const isBare = ({ id, start, end }: Mention): boolean => end - start === id.length
  const staying = [...scopes].flatMap(([chain, scope]) =>
    chain.groups
      .flat()
      .filter((mention) => !cut.has(chain) || linked.has(mention) || !isBare(mention))
      .map(({ id }) => ({ id, scope })),
  )
  staying.push(...chart.subgraphs.map(({ id }) => ({ id, scope: undefined })))

  return [...cut].map((chain) => {
    const scope = scopes.get(chain)
    // A bare name stays only if the node, or its place in a subgraph, would be lost without it.
    const keeps = (mention: Mention): boolean => {
      if (names.has(mention.id)) return false
      if (!isBare(mention)) return true
      if (staying.some((other) => other.id === mention.id && (!scope || other.scope === scope))) return false
      staying.push({ id: mention.id, scope })
      return true
    }
    const arrowOf = (link: Link) => (links.has(link) ? undefined : textAt(chart.source, link.written.arrow))
    return rewriteChain(chart, chain, { arrowOf, keeps })
  })
}

/** Removes nodes and links, with the links, styles and clicks that hang on them, and renumbers `linkStyle`. */
export function remove(chart: Flowchart, { nodes = [], links = [] }: { nodes?: string[]; links?: number[] }) {
  const gone = new Set(
    chart.links.filter(({ from, to }, index) => links.includes(index) || nodes.includes(from) || nodes.includes(to)),
  )
  const left = chart.links.filter((link) => !gone.has(link))
  const names = new Set([...nodes, ...[...gone].map(({ name }) => name)])
  const keepName = (name: string): string[] => (names.has(name) ? [] : [name])
  const renumber = (number: string): string[] => {
    const link = chart.links[Number(number)]
    if (!link) return [number]
    return gone.has(link) ? [] : [String(left.indexOf(link))]
  }
  const references = chart.statements.flatMap((statement) =>
    'targets' in statement
      ? retarget(chart.source, statement, statement.kind === 'linkStyle' ? renumber : keepName)
      : [],
  )
  return commit(chart, [...cutChains(chart, gone, names), ...references], {
    nodes: chart.nodes.filter(({ id }) => !names.has(id)),
    links: left,
  })
}
