import { type Diagram, startOf } from './diagram.ts'
import { headerMistake, openDirective, openFrontMatter, refusedHeader } from './header.ts'
import { commentAsNode, meaningMistake } from './meaning.ts'
import type { Mistake } from './mistake.ts'
import type { Recheck } from './parser.ts'
import { isSyntax, type Problem } from './problem.ts'
import { syntaxMistake } from './syntax.ts'
import { frontMatterMistake, shapeDataMistake } from './yaml.ts'

/** The mistake behind one of the problems that Mermaid found. `all` holds that problem and the others. */
export async function explain(diagram: Diagram, problem: Problem, all: Problem[], recheck: Recheck): Promise<Mistake> {
  if (problem.code === 'UNSUPPORTED_DIAGRAM') return headerMistake(diagram)
  if (problem.code === 'UNCLOSED_FRONT_MATTER') return openFrontMatter(diagram)
  if (problem.code.startsWith('YAML_')) return frontMatterMistake(diagram, problem)
  if (problem.code === 'SHAPE_DATA') return shapeDataMistake(diagram, problem)
  if (!isSyntax(problem)) {
    const comment = await commentAsNode(diagram, problem, recheck)
    return comment ?? meaningMistake(diagram, problem)
  }
  const atKeyword = problem.line === diagram.header && problem.column === startOf(diagram, problem.line).column
  const directive = openDirective(diagram)
  if (directive && directive.line <= problem.line) return directive
  return (atKeyword && refusedHeader(diagram)) || syntaxMistake(diagram, problem, all, recheck)
}
