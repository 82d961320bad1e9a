/** The nodes and links of a drawing, by their `data-id`. */
export interface Graph {
  /** The elements that draw each node, link or other part. */
  parts: Map<string, Element[]>
  links: Map<string, [from: string, to: string]>
  /** For each node that has a link, in the order of the links. */
  neighbours: Map<string, Set<string>>
}

/** To save bytes, a finished SVG leaves out the ends of a link whose id names them. */
const NAMES_ENDS = /^L_([^_]+)_([^_]+)_\d+$/

export function readGraph(drawing: Element | null): Graph {
  const graph: Graph = { parts: new Map(), links: new Map(), neighbours: new Map() }
  const { parts, links, neighbours } = graph
  for (const element of drawing?.querySelectorAll<SVGElement>('[data-id]') ?? []) {
    const { id = '', from, to } = element.dataset
    const [, namedFrom, namedTo] = NAMES_ENDS.exec(id) ?? []
    parts.set(id, [...(parts.get(id) ?? []), element])
    if (from && to) links.set(id, [from, to])
    else if (namedFrom && namedTo && !links.has(id)) links.set(id, [namedFrom, namedTo])
  }
  const connect = (node: string, other: string): void => {
    if (parts.has(node)) neighbours.set(node, (neighbours.get(node) ?? new Set<string>()).add(other))
  }
  for (const [from, to] of links.values()) {
    connect(from, to)
    connect(to, from)
  }
  return graph
}

const holds = (outer: DOMRect, { left, right, top, bottom, width }: DOMRect): boolean =>
  width > 0 && left > outer.left && right < outer.right && top > outer.top && bottom < outer.bottom

/** The ids of a node, its links and its neighbours. Where one of these is a group, what lies in it counts too. */
export function relatedTo(node: string, { parts, links, neighbours }: Graph): Set<string> {
  const boxesOf = (id: string): DOMRect[] => parts.get(id)?.map((each) => each.getBoundingClientRect()) ?? []
  const near = [node, ...(neighbours.get(node) ?? [])]
  const areas = near.flatMap(boxesOf)
  const isInside = (id: string): boolean => boxesOf(id).some((box) => areas.some((area) => holds(area, box)))
  const inside = new Set([...parts.keys()].filter((id) => !links.has(id) && !near.includes(id) && isInside(id)))
  const followed = [...links].filter(([, ends]) => ends.includes(node) || ends.every((end) => inside.has(end)))
  return new Set([...near, ...inside, ...followed.map(([id]) => id)])
}

const LONGEST_NAME = 60

/** A node's words, for a screen reader. */
export function nameOf(node: string, { parts }: Graph): string {
  const labels = parts.get(node)?.flatMap((each) => [...each.querySelectorAll('text,foreignObject')])
  // A participant is named at both ends of its line.
  const words = new Set(labels?.map(({ textContent }) => textContent.trim()))
  return [...words].join(' ').trim().slice(0, LONGEST_NAME) || node
}
