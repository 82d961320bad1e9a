import { failedOpener, lastLineOf, opensBlock, unclosedBlockMistake, unclosedBlocks, upTo } from './blocks.ts'
import { type Diagram, isCode, readDiagram } from './diagram.ts'
import { isSyntaxError, type SyntaxFailure, syntaxFailure } from './failure.ts'
import { mistakeOnLine } from './line.ts'
import type { Mistake } from './mistake.ts'
import { firstFailing, type Probe } from './probe.ts'
import { unclosed } from './rules/unclosed.ts'
import { unexpected } from './unexpected.ts'

/** The mistake behind a grammar's failure, which may have been noticed many lines later. */
export async function syntaxMistake(diagram: Diagram, failure: SyntaxFailure, probe: Probe): Promise<Mistake> {
  const block = await blockMistake(diagram, failure, probe)
  if (block) return block
  const line = probe.available ? await provenLine(diagram, failure, probe) : guessedLine(diagram, failure)
  const opener = line === failure.line ? failedOpener(diagram, line) : undefined
  if (opener) return opener
  const column = line === failure.line ? failure.column : Number.POSITIVE_INFINITY
  return (await mistakeOnLine(diagram, line, probe)) ?? unexpected(diagram, { line, column })
}

async function blockMistake(diagram: Diagram, failure: SyntaxFailure, probe: Probe): Promise<Mistake | undefined> {
  const blocks = unclosedBlocks(diagram).filter(({ line }) => line <= failure.line)
  const innermost = blocks.at(-1)
  if (!innermost) return undefined
  const mistake = unclosedBlockMistake(diagram, innermost)
  if (!probe.available) return failure.atEnd ? mistake : undefined

  const closed = [...diagram.lines]
  for (const block of blocks.toReversed()) {
    const last = lastLineOf(diagram, block)
    closed[last > block.line || !failure.atEnd ? last : closed.length - 1] += `\n${block.closer}`
  }
  const error = await probe.errorIn(closed)
  if (error === undefined || !isSyntaxError(error)) return mistake
  const next = syntaxFailure(readDiagram(closed.join('\n').split('\n')), error)
  return next && !failure.atEnd && next.line - blocks.length > failure.line ? mistake : undefined
}

/** The first line after the longest start of the diagram that parses. */
async function provenLine(diagram: Diagram, failure: SyntaxFailure, probe: Probe): Promise<number> {
  const { lines, code, header } = diagram
  const statements = code.flatMap((text, line) => (line > header && line <= failure.line && isCode(text) ? [line] : []))
  const isBroken = async (variant: string[]): Promise<boolean> => isSyntaxError((await probe.errorIn(variant)) ?? '')
  const first = await firstFailing(0, statements.length - 1, (at) => isBroken(upTo(diagram, statements[at] ?? 0)))
  const isOpen = (line: number): boolean => staysOpen(diagram, line)
  const suspects = statements
    .slice(first)
    .filter((line) => line < failure.line && (isOpen(line) || !opensBlock(diagram, line)))
  if (!suspects.length) return failure.line

  // A statement that rightly spans lines also fails when cut short, so an earlier line needs more evidence.
  const curedWithout = async (line: number): Promise<boolean> => !(await isBroken(lines.with(line, '')))
  const open = suspects.filter(isOpen).slice(0, 3)
  const mendable = (await mistakeOnLine(diagram, suspects[0] ?? 0, probe))?.edits ? suspects.slice(0, 1) : []
  for (const line of [...open, ...mendable, failure.line, ...suspects.slice(0, 1), ...suspects.slice(-1)]) {
    if (await curedWithout(line)) return line
  }
  return open[0] ?? failure.line
}

/** With no parser to ask: the nearest line that leaves something open for good. */
function guessedLine(diagram: Diagram, failure: SyntaxFailure): number {
  for (let line = failure.line; line > diagram.header; line--) if (staysOpen(diagram, line)) return line
  return failure.line
}

/** Whether a line opens a quote or bracket for which no later line has a closer to spare. */
function staysOpen(diagram: Diagram, line: number): boolean {
  const text = diagram.code[line] ?? ''
  const found = unclosed(opensBlock(diagram, line) ? text.replace(/\{\s*$/, '') : text, diagram)
  if (!found) return false
  const count = (character: string, lines: string[]): number => lines.join('').split(character).length - 1
  const later = diagram.code.slice(line + 1)
  const opener = text.charAt(found.column)
  if (opener !== found.closer) return count(found.closer, later) <= count(opener, later)
  const closesEarlierString = opener === '"' && count(opener, diagram.code.slice(0, line)) % 2 === 1
  return !closesEarlierString && count(opener, later) % 2 === 0
}
