import { type Diagram, startOf } from './diagram.ts'
import { headerMistake, openDirective, openFrontMatter, refusedHeader } from './header.ts'
import { isHeader } from './keywords.ts'
import { mistakeOnLine } from './line.ts'
import { commentAsNode, meaningMistake } from './meaning.ts'
import type { Mistake } from './mistake.ts'
import type { Recheck } from './parser.ts'
import { isSyntax, type ParserProblem } from './problem.ts'
import { syntaxMistake } from './syntax.ts'
import { frontMatterMistake, shapeDataMistake } from './yaml.ts'

/** The mistake behind one of the problems that Mermaid found. `all` holds that problem and the others. */
export async function explain(
  diagram: Diagram,
  problem: ParserProblem,
  all: ParserProblem[],
  recheck: Recheck,
): Promise<Mistake> {
  if (problem.code === 'UNCLOSED_FRONT_MATTER') return openFrontMatter(diagram)
  if (problem.code.startsWith('YAML_')) return frontMatterMistake(diagram, problem)
  if (problem.code === 'UNSUPPORTED_DIAGRAM') {
    const mistake = headerMistake(diagram)
    if (mistake.edits || mistake.line !== diagram.header) return mistake
    const byRule = await mistakeOnLine(diagram, { ...mistake, code: problem.code }, recheck)
    return byRule?.edits || diagram.code.some(isHeader) ? (byRule ?? mistake) : mistake
  }
  if (!isSyntax(problem)) {
    const byRule = problem.code.includes('LIMIT') ? undefined : await mistakeOnLine(diagram, problem, recheck)
    if (byRule?.edits) return byRule
    if (problem.code === 'SHAPE_DATA') return shapeDataMistake(diagram, problem)
    return (await commentAsNode(diagram, problem, recheck)) ?? meaningMistake(diagram, problem)
  }
  const atKeyword = problem.line === diagram.header && problem.column === startOf(diagram, problem.line).column
  const directive = openDirective(diagram)
  if (directive && directive.line <= problem.line) return directive
  return (atKeyword && refusedHeader(diagram)) || syntaxMistake(diagram, problem, all, recheck)
}
