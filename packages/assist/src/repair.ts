import { DiagramError } from '@mermaid-press/diagnostics'
import { diffArrays } from 'diff'
import { fenced } from './answer.ts'
import { checked } from './checker.ts'
import { converse, describeMistake, diagramOf } from './converse.ts'
import { AssistError } from './error.ts'
import { GUIDANCE } from './guidance.ts'
import type { Setup } from './setup.ts'

/** What `repair` returns. */
export interface Repaired {
  /** The fixed diagram. */
  source: string
  /** What was changed, which is nothing if there was no mistake. `line` counts from 1 in the source that you gave. */
  changes: { line: number; description: string }[]
}

const LINE_END = /\r\n?|\n/

const INSTRUCTIONS = `You mend a Mermaid diagram that does not draw. Change as little as you can: keep its nodes, labels,
comments, styles, order and indentation. Answer with the whole diagram in one mermaid fence, and nothing else.

${GUIDANCE}`

export async function repair(source: string, setup: Setup): Promise<Repaired> {
  if (typeof source !== 'string') throw new TypeError("`repair` takes the diagram's source as a string.")
  const result = await checked(source, setup)
  if (!(result instanceof DiagramError)) return result
  // From nothing, a model could only invent a diagram.
  if (!setup.model || !source.trim()) throw result
  try {
    const question = `${fenced(source)}\n\n${describeMistake(result, source)}`
    const answer = await converse(INSTRUCTIONS, question, setup, (given) => diagramOf(given, setup))
    const repaired = answer.split('\n').join(LINE_END.exec(source)?.[0] ?? '\n') + source.slice(source.trimEnd().length)
    return { source: repaired, changes: changesBetween(source, repaired) }
  } catch (error) {
    if (!(error instanceof AssistError) || !error.isAboutAnswer) throw error
    throw Object.assign(result, { cause: error })
  }
}

function changesBetween(before: string, after: string): Repaired['changes'] {
  const changes: Repaired['changes'] = []
  const lines = before.split(LINE_END)
  const parts = diffArrays(lines, after.split(LINE_END))
  let line = 1
  for (const [index, { added, removed, value }] of parts.entries()) {
    if (added) {
      const replaced = parts[index - 1]?.removed ? (parts[index - 1]?.count ?? 0) : 0
      const at = Math.min(line, lines.length)
      changes.push(...value.slice(replaced).map((text) => ({ line: at, description: byModel('added', text) })))
      continue
    }
    const written = parts[index + 1]?.added ? parts[index + 1]?.value : undefined
    for (const [offset, text] of removed ? value.entries() : []) {
      const now = written?.[offset]
      const description = now === undefined ? byModel('removed', text) : byModel('wrote', now)
      changes.push({ line: line + offset, description })
    }
    line += value.length
  }
  return changes
}

const byModel = (verb: string, text: string): string => `The model ${verb} ${text.trim() || 'an empty line'}`
