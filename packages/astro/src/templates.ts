// Astro does not tell a component where it was used. So a diagram that has a problem is looked for in the templates.
import { existsSync, readFileSync } from 'node:fs'
import { type Fence, type Problem, positionAt } from '@mermaid-press/host'

/** Moves a problem of a component's diagrams to each template that spells the diagram out. Keeps it if none does. */
export function placeInTemplates(problem: Problem, fences: Fence[], templates: Iterable<string>): Problem[] {
  // Without an excerpt, a problem is about a whole diagram, and has the line before it.
  const line = problem.excerpt === undefined ? problem.line + 1 : problem.line
  const fence = fences.findLast((each) => each.line < line)
  if (!fence) return [problem]
  const lines = fence.source.split('\n').slice(0, line - fence.line)
  const before = [...lines.slice(0, -1), lines.at(-1)?.slice(0, problem.column - 1)].join('\n')
  const places = [...templates].filter(existsSync).flatMap((path) => {
    const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '')
    return offsetsIn(text, fence.source, before).map((offset) => ({ ...problem, path, ...placeOf(offset, text) }))
  })
  return places.length > 0 ? places : [problem]
}

/** For each string or element that holds just `source`, the offset of what follows its first part, `before`. */
function offsetsIn(template: string, source: string, before: string): number[] {
  const { text, offsets } = simplify(template)
  const wanted = simplify(source).text
  if (!wanted) return []
  const within = Math.min(simplify(before).text.length, wanted.length - 1)
  const found: number[] = []
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
    const isWhole = /["'`>]/.test(text.charAt(at - 1)) && /["'`<]/.test(text.charAt(at + wanted.length))
    if (isWhole) found.push(offsets[at + within] ?? 0)
  }
  return found
}

const ENTITIES: Record<string, string> = { 'lt;': '<', 'gt;': '>', 'quot;': '"', '#39;': "'" }

/** Leaves out what differs between a diagram and its spelling in a template: white space, backslashes and entities. */
function simplify(written: string): { text: string; offsets: number[] } {
  const tokens = [...written.matchAll(/(\s+|\\+[nrt]?)|&(?:amp;)*(lt;|gt;|quot;|#39;)?|./gs)]
  const kept = tokens.filter(([, dropped]) => !dropped)
  return {
    text: kept.map(([token, , entity = '']) => ENTITIES[entity] ?? token[0]).join(''),
    offsets: kept.map(({ index }) => index),
  }
}

function placeOf(offset: number, text: string): Pick<Problem, 'line' | 'column' | 'excerpt'> {
  const position = positionAt(text, offset)
  return { ...position, excerpt: text.split(/\r\n?|\n/)[position.line - 1]?.trimEnd() }
}
