/** A graph in ELK's JSON format, or any part of one. */
export type Part = Record<string, unknown>

const LISTS = ['children', 'edges', 'labels', 'ports']
/** All else that the format has. Mermaid's graph carries much more, such as colours. */
const FIELDS =
  'id x y width height text layoutOptions properties individualSpacings sources targets source target sourcePort targetPort sourcePoint targetPoint bendPoints sections junctionPoints container'.split(
    ' ',
  )

export function skeleton(part: Part): Part {
  const bare: Part = {}
  for (const field of FIELDS) if (part[field] !== undefined) bare[field] = part[field]
  for (const list of LISTS) if (Array.isArray(part[list])) bare[list] = part[list].map(skeleton)
  return bare
}

/** Copies a laid-out skeleton into the graph that it was made from. */
export function applyLayout(result: Part, part: Part): void {
  for (const field of FIELDS) if (result[field] !== undefined) part[field] = result[field]
  for (const list of LISTS) {
    for (const [at, inner] of ((result[list] ?? []) as Part[]).entries())
      applyLayout(inner, (part[list] as Part[])[at] as Part)
  }
}
