import { type ParserProblem, problemsIn } from './problem.ts'

/** Rejects for a wrong diagram, as `mermaid.parse` does. */
export type Parse = (source: string) => Promise<unknown>

/** What Mermaid finds in a changed diagram. The answer is undefined when it cannot be asked, or fails. */
export type Recheck = (lines: string[]) => Promise<ParserProblem[] | undefined>

export async function problemsOf(source: string, parse: Parse): Promise<ParserProblem[] | undefined> {
  try {
    await parse(source)
    return []
  } catch (thrown) {
    const problems = problemsIn(source, thrown)
    return problems.length ? problems : undefined
  }
}

export const recheckWith =
  (parse: Parse | undefined): Recheck =>
  async (lines) =>
    parse && problemsOf(lines.join('\n'), parse)
