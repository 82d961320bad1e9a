import { endsWithBlockBrace, lastLineOf, looksLikeCloser, opensBlock, unclosedBlocks } from './blocks.ts'
import { type Diagram, startOf } from './diagram.ts'
import type { Mistake } from './mistake.ts'
import { isSyntax, isUnclosedBlock, type ParserProblem } from './problem.ts'

/** Errors of meaning that no other line can cause. */
const SELF_CONTAINED = /^(?:UNKNOWN_SHAPE|SHAPE_DATA|GANTT_INVALID_DATE|PIE_NEGATIVE_VALUE)$/

/** A block also looks unclosed to Mermaid when its closer is mistyped, or was lost in another mistake. */
export function withoutFalseBlocks(diagram: Diagram, problems: ParserProblem[]): ParserProblem[] {
  const others = problems.filter((problem) => !isUnclosedBlock(problem))
  const last = others.findLast(isSyntax)
  if (!last || others.length === problems.length) return problems
  const mistyped = new Set(others.map(({ line }) => line).filter((line) => looksLikeCloser(diagram, line)))
  if (unclosedBlocks(diagram).length > mistyped.size) return problems
  return problems.filter((problem) => !isUnclosedBlock(problem) || problem.line > last.line)
}

/** Whether a later problem may be no more than the effect of a mistake, which was found from `problem`. */
export function followsFrom(diagram: Diagram, later: ParserProblem, problem: ParserProblem, mistake: Mistake): boolean {
  if (later.line === problem.line || later.line === mistake.line) return true
  if (later.line <= (mistake.reaches ?? -1)) return true
  // With a wrong keyword, the rest was read as a type of diagram that it may not be.
  if (mistake.line === diagram.header && mistake.column === startOf(diagram, mistake.line).column) return true
  if (mistake.edits) return false
  // Members mean nothing to Mermaid when it could not read the line that opens their braces.
  const body = { line: mistake.line, opener: '{', closer: '}' }
  if (endsWithBlockBrace(diagram.code[body.line] ?? '', diagram.type) && later.line <= lastLineOf(diagram, body))
    return true
  // The wrong line may have been meant to open a block, or to declare what the later line names.
  if (/^UNEXPECTED_(?:END|SECTION)$/.test(later.code) || looksLikeCloser(diagram, later.line)) return true
  return !isSyntax(later) && !SELF_CONTAINED.test(later.code)
}

/** The lines with a mistake fixed, or else with its line emptied. Each line keeps its number. */
export function withoutMistake(diagram: Diagram, lines: string[], { line, edits }: Mistake): string[] {
  if (edits?.every((edit) => edit.lines.length <= 1)) {
    const edited = new Map(edits.map((edit) => [edit.line, edit.lines[0] ?? '']))
    return lines.map((text, at) => edited.get(at) ?? text)
  }
  // The lines below cannot be read without the keyword, or without the start of their block.
  const isNeeded = line <= diagram.header || opensBlock(diagram, line)
  return isNeeded ? lines : lines.with(line, '')
}
