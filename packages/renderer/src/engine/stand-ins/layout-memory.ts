type Part = Record<string, unknown>

interface Elk {
  layout(graph: Part): Promise<Part>
}

const LISTS = ['children', 'edges', 'labels', 'ports']
/** All else that ELK's JSON format has. Mermaid's graph carries much more, such as colours. */
const FIELDS =
  'id x y width height text layoutOptions properties individualSpacings sources targets source target sourcePort targetPort sourcePoint targetPoint bendPoints sections junctionPoints container'.split(
    ' ',
  )

function skeleton(part: Part): Part {
  const bare: Part = {}
  for (const field of FIELDS) if (part[field] !== undefined) bare[field] = part[field]
  for (const list of LISTS) if (Array.isArray(part[list])) bare[list] = part[list].map(skeleton)
  return bare
}

function apply(result: Part, part: Part): void {
  for (const field of FIELDS) if (result[field] !== undefined) part[field] = result[field]
  for (const list of LISTS) {
    for (const [at, inner] of ((result[list] ?? []) as Part[]).entries())
      apply(inner, (part[list] as Part[])[at] as Part)
  }
}

type ElkClass = new (options?: { algorithms: string[] }) => Elk

const OTHER_ALGORITHM = /algorithm":"(?!(elk\.)?layered")/
let layeredOnly: Elk | undefined
let complete: Elk | undefined

/** Setting up an algorithm takes time, and nearly every diagram uses the one. */
function elkFor(question: string, Elk: ElkClass): Elk {
  if (OTHER_ALGORITHM.test(question)) complete ??= new Elk()
  if (complete) return complete
  layeredOnly ??= new Elk({ algorithms: ['layered'] })
  return layeredOnly
}

let last: { question: string; answer: string } | undefined

/** One ELK for all diagrams, which remembers its last layout: the dark mode nearly always asks for the same. */
export const sharedElk = (Elk: ElkClass): Elk => ({
  async layout(graph) {
    const bare = skeleton(graph)
    const question = JSON.stringify(bare)
    if (last?.question !== question) {
      last = { question, answer: JSON.stringify(skeleton(await elkFor(question, Elk).layout(bare))) }
    }
    apply(JSON.parse(last.answer), graph)
    return graph
  },
})
