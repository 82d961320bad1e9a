import { readDiagram, startOf } from './diagram.ts'
import { syntaxFailure } from './failure.ts'
import { blankBeforeFrontMatter, headerMistake, openDirective, refusedHeader } from './header.ts'
import { commentAsNode, meaningMistake } from './meaning.ts'
import type { Mistake } from './mistake.ts'
import { createProbe, type Parse } from './probe.ts'
import { syntaxMistake } from './syntax.ts'
import { yamlMistake } from './yaml.ts'

/** The first mistake in a diagram for which Mermaid gave the message `error`. */
export async function findMistake(lines: string[], error: string, parse: Parse | undefined): Promise<Mistake> {
  const diagram = readDiagram(lines)
  const probe = createProbe(parse)
  if (/No diagram type detected|Diagrams beginning with ---/.test(error)) return headerMistake(diagram)

  const blanks = blankBeforeFrontMatter(diagram)
  if (blanks && /^.*on line 1\b.*\n---/.test(error)) return blanks
  // The grammars that skip late front matter count its lines, so their error is asked for again without the blanks.
  const cause = (blanks && probe.available && (await probe.errorIn(lines.slice(blanks.line)))) || error

  const failure = syntaxFailure(diagram, cause)
  if (failure) {
    const atKeyword = failure.line === diagram.header && failure.column === startOf(diagram, failure.line).column
    return (
      (failure.atEnd && openDirective(diagram)) ||
      (atKeyword && refusedHeader(diagram)) ||
      syntaxMistake(diagram, failure, probe)
    )
  }
  return (
    (await yamlMistake(diagram, error, probe)) ??
    (await commentAsNode(diagram, error, probe)) ??
    meaningMistake(diagram, error, probe)
  )
}
