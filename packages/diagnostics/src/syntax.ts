import {
  failedOpener,
  lastLineOf,
  looksLikeCloser,
  opensBlock,
  unclosedBlockMistake,
  unclosedBlocks,
} from './blocks.ts'
import type { Diagram } from './diagram.ts'
import { leftOpen, unfinishedAbove } from './left-open.ts'
import { mistakeOnLine } from './line.ts'
import type { Mistake } from './mistake.ts'
import type { Recheck } from './parser.ts'
import { isUnclosedBlock, type ParserProblem } from './problem.ts'
import { unexpected, unfinished } from './unexpected.ts'

/** The mistake behind text that Mermaid could not read. */
export async function syntaxMistake(
  diagram: Diagram,
  problem: ParserProblem,
  all: ParserProblem[],
  recheck: Recheck,
): Promise<Mistake> {
  // A block that seems unclosed may be none: Mermaid sees one open in "end loop", and in "Loop->>B".
  const isFalseBlock =
    looksLikeCloser(diagram, problem.line) || (isUnclosedBlock(problem) && !opensBlock(diagram, problem.line))
  const closer = isFalseBlock ? await mistakeOnLine(diagram, problem, recheck) : undefined
  if (closer?.edits) return closer
  const block = await blockMistake(diagram, problem, all, recheck)
  if (block) return block
  const open = await leftOpen(diagram, problem, recheck)
  if (open) return { ...((await mistakeOnLine(diagram, open, recheck)) ?? open), reaches: problem.line }

  const own = isUnclosedBlock(problem) ? undefined : await mistakeOnLine(diagram, problem, recheck)
  if (own?.edits) return own
  const above = await unfinishedAbove(diagram, problem, recheck)
  if (above !== undefined) {
    const cut = unfinished(diagram, above)
    return (await mistakeOnLine(diagram, cut, recheck)) ?? cut
  }

  const stray = all.find(({ line }) => looksLikeCloser(diagram, line))
  const opener = stray && failedOpener(diagram, stray.line)
  const mistake = own ?? unexpected(diagram, problem)
  if (!opener || opener.line > problem.line) return mistake
  if (opener.line === problem.line) return { ...mistake, reaches: opener.reaches }
  return problem.line <= (opener.reaches ?? problem.line) ? opener : mistake
}

/** Mermaid gives each `end` to the nearest block, and so blames the outermost. Indentation shows which is meant. */
async function blockMistake(
  diagram: Diagram,
  problem: ParserProblem,
  all: ParserProblem[],
  recheck: Recheck,
): Promise<Mistake | undefined> {
  const blocks = unclosedBlocks(diagram)
  if (isUnclosedBlock(problem)) {
    const block = blocks.at(-all.filter(isUnclosedBlock).length) ?? blocks[0]
    return block && unclosedBlockMistake(diagram, block)
  }
  // In a block that holds only members, it is the next statement that Mermaid refuses.
  const block = blocks.findLast((open) => lastLineOf(diagram, open) < problem.line)
  if (!block || all.some(isUnclosedBlock)) return undefined
  const last = lastLineOf(diagram, block)
  const left = await recheck(diagram.lines.toSpliced(last + 1, 0, block.closer))
  if (!left || left.some(({ line }) => line >= block.line && line <= problem.line + 1)) return undefined
  return { ...unclosedBlockMistake(diagram, block), reaches: diagram.lines.length }
}
