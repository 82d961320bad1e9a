import { formatProblem, type Problem } from '@mermaid-press/markdown'

interface LogSettings {
  root: string
  isServing: boolean
  fails: boolean
  print(text: string, problem: Problem): void
}

/** Prints a site's problems, and keeps the errors that fail its build until every page has been seen. */
export class ProblemLog {
  readonly #settings: LogSettings
  /** By page, since a host may draw a page several times. */
  readonly #pages = new Map<string | undefined, Problem[]>()
  /** Several pages may include the same file, and a build need say what is wrong with it only once. */
  readonly #printed = new Set<string>()

  constructor(settings: LogSettings) {
    this.#settings = settings
  }

  /** Takes a page's problems in place of its earlier ones. It prints those that are new and do not fail the build. */
  report(page: string | undefined, problems: Problem[]): void {
    const { root, isServing, fails, print } = this.#settings
    const earlier = new Set(this.#pages.get(page)?.map((each) => formatProblem(each, root)))
    const printed = isServing ? new Set<string>() : this.#printed
    this.#pages.set(page, problems)
    for (const problem of problems) {
      const text = formatProblem(problem, root)
      if (earlier.has(text) || printed.has(text) || (fails && problem.severity === 'error')) continue
      printed.add(text)
      print(text, problem)
    }
  }

  /** Ends a build. It throws one error that lists every mistake, unless `onError` is `'warn'` or the press is serving. */
  failOnErrors(): void {
    const { root, fails } = this.#settings
    this.#printed.clear()
    if (!fails) return
    const errors = [...this.#pages.values()].flat().filter(({ severity }) => severity === 'error')
    this.#pages.clear()
    errors.sort((a, b) => `${a.path}`.localeCompare(`${b.path}`) || a.line - b.line)
    const failure = [...new Set(errors.map((error) => formatProblem(error, root)))].join('\n\n')
    // A stack would only point into this package.
    if (failure) throw Object.assign(new Error(failure), { name: 'DiagramError', stack: '' })
  }
}
