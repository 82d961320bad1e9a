import { LINE_END, readDiagram } from './diagram.ts'
import { findMistakes } from './find.ts'
import type { Edit } from './mistake.ts'
import { type Parse, problemsOf, recheckWith } from './parser.ts'

export interface Fix {
  source: string
  /** `line` counts from 1 in the source that was given. */
  changes: { line: number; description: string }[]
  /**
   * The line of `source`, from 1, that holds a fence which was meant to close the diagram. It and the lines below are
   * now comments. Where the diagram stands in Markdown, they belong to the page.
   */
  fenceLine?: number
}

interface Line {
  text: string
  end: string
  number: number
}

const MAX_MISTAKES = 200

/** Fixes the mistakes that have one reading. Gives nothing for a valid diagram, or for one that would still be wrong. */
export async function fixDiagram(source: string, parse: Parse): Promise<Fix | undefined> {
  const mark = source.startsWith('\uFEFF') ? '\uFEFF' : ''
  const ends = source.match(new RegExp(LINE_END, 'g')) ?? []
  const texts = source.slice(mark.length).split(LINE_END)
  const lines = texts.map((text, index) => ({ text, end: ends[index] ?? '', number: index + 1 }))
  const changes: Fix['changes'] = []
  let fence: Line | undefined
  const seen = new Set<string>()

  while (seen.size <= MAX_MISTAKES) {
    const current = lines.map(({ text, end }) => text + end).join('')
    if (seen.has(current)) break
    seen.add(current)
    const problems = await problemsOf(current, parse)
    if (!problems) break
    if (!problems.length) {
      if (!changes.length) return undefined
      const fix = { source: mark + current, changes: changes.sort((a, b) => a.line - b.line) }
      return fence ? { ...fix, fenceLine: lines.indexOf(fence) + 1 } : fix
    }
    const diagram = readDiagram(lines.map(({ text }) => text))
    const [{ edits = [] } = {}] = await findMistakes(diagram, problems, recheckWith(parse), 1)
    for (const edit of edits.toSorted((a, b) => b.line - a.line)) {
      const line = apply(edit, lines, ends[0] ?? '\n')
      // All that follows a fence is one change, at the fence.
      if (edit.endsFence && edit !== edits[0]) continue
      if (edit.endsFence) fence = lines[edit.line + edit.lines.length - 1]
      changes.push({ line, description: edit.description })
    }
  }
  return undefined
}

/** Changes `lines` in place, and gives the number that the edited line had at first. */
function apply(edit: Edit, lines: Line[], usualEnd: string): number {
  const { end = '', number = 1 } = lines[edit.line] ?? {}
  const endOf = (index: number): string => (index < edit.lines.length - 1 ? end || usualEnd : end)
  lines.splice(edit.line, 1, ...edit.lines.map((text, index) => ({ text, end: endOf(index), number })))
  // The last line has no ending, so the one that takes its place has none either.
  const last = lines.at(-1)
  if (last && !end) last.end = ''
  return number
}
