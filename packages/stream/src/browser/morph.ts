export const parseHtml = (innerHTML: string): DocumentFragment =>
  Object.assign(document.createElement('template'), { innerHTML }).content

/** Elements that something else fills. They are put in place, and never looked into. */
const opaque = new WeakSet<Node>()
export const leaveAlone = (element: Element): void => void opaque.add(element)

/**
 * Makes the `old` children of `parent` look like the `fresh` nodes, keeping every node that it can, since a
 * selection lives in nodes. `standIns` maps fresh nodes to the elements that take their place. Returns the new run.
 */
export function morph(
  parent: Node,
  old: ChildNode[],
  fresh: ChildNode[],
  end: Node | null,
  standIns = new Map<Node, Element>(),
): ChildNode[] {
  const reusable = old.filter((node) => !opaque.has(node))
  let next = 0
  const nodes = fresh.map((wanted) => {
    const standIn = standIns.get(wanted)
    if (standIn) return standIn
    const candidate = reusable[next]
    const node = candidate?.nodeName === wanted.nodeName ? candidate : (document.importNode(wanted) as ChildNode)
    if (node === candidate) next++
    if (node instanceof Text) patchText(node, wanted.nodeValue ?? '')
    if (node instanceof Element) {
      patchAttributes(node, wanted as Element)
      morph(node, [...node.childNodes], [...wanted.childNodes], null, standIns)
    }
    return node
  })
  const kept = new Set(nodes)
  for (const node of old) if (!kept.has(node) && node.parentNode === parent) node.remove()
  nodes.reduceRight((following: Node | null, node) => {
    if (node.parentNode !== parent || node.nextSibling !== following) parent.insertBefore(node, following)
    return node
  }, end)
  return nodes
}

export function morphInto(parent: Element, html: string): void {
  morph(parent, [...parent.childNodes], [...parseHtml(html).childNodes], null)
}

function patchText(node: Text, text: string): void {
  const { data } = node
  if (data === text) return
  let same = 0
  while (same < data.length && data[same] === text[same]) same++
  node.replaceData(same, data.length - same, text.slice(same))
}

function patchAttributes(element: Element, wanted: Element): void {
  // Whether a <details> is open is the reader's choice, from the moment that it has content.
  const isOurs = (name: string): boolean => name !== 'open' || !element.firstElementChild
  const written = (each: Element): Attr[] => [...each.attributes].filter(({ name }) => isOurs(name))
  const [has, needs] = [written(element), written(wanted)]
  if (has.length === needs.length && has.every((attribute, at) => attribute.isEqualNode(needs[at] ?? null))) return
  for (const { name } of has) element.removeAttribute(name)
  for (const { name, value } of needs) element.setAttribute(name, value)
}
