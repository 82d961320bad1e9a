import { failureOf, formatProblem, type Problem } from '@mermaid-press/markdown'

/** Prints a site's problems, and keeps the errors that fail its build until every page has been seen. */
export class ProblemLog {
  readonly #root: string
  readonly #fails: boolean
  /** By page, since a host may draw a page several times. */
  readonly #pages = new Map<string | undefined, Problem[]>()

  constructor(root: string, fails: boolean) {
    this.#root = root
    this.#fails = fails
  }

  /** These take the place of the page's earlier problems, and only those that are new are printed. */
  report(page: string | undefined, problems: Problem[]): void {
    const format = (problem: Problem): string => formatProblem(problem, this.#root)
    const known = new Set(this.#pages.get(page)?.map(format))
    this.#pages.set(page, problems)
    for (const problem of problems) {
      if (!known.has(format(problem)) && !(this.#fails && problem.severity === 'error')) console.warn(format(problem))
    }
  }

  /** Throws one error that lists every mistake, and then starts afresh. */
  failOnErrors(): void {
    if (!this.#fails) return
    // Several pages may include the same file.
    const unique = new Map([...this.#pages.values()].flat().map((problem) => [JSON.stringify(problem), problem]))
    this.#pages.clear()
    const inOrder = [...unique.values()].sort((a, b) => `${a.path}`.localeCompare(`${b.path}`) || a.line - b.line)
    const failure = failureOf(inOrder, this.#root, 'fail')
    // A stack would only point into this package.
    if (failure) throw Object.assign(new Error(failure), { name: 'DiagramError', stack: '' })
  }
}
