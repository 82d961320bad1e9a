import type { ResolvedOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { type DiagramMessage, NeedsBrowserError, needsBrowserMessage } from '@mermaid-press/renderer'
import { buildFigure } from './build.ts'
import { type Diagram, type Fence, type Page, readFence } from './fence.ts'
import { clientFigure, errorFigure, type Figure } from './figure.ts'
import type { Language } from './language.ts'
import { problemsOf, warningsOf } from './locate.ts'
import { formatProblem, type Problem } from './problem.ts'

export interface DrawnFence {
  figure: Figure
  source: string
  problems: Problem[]
  readsClock?: boolean
}

/** Sends one fence down its route. What is wrong with it becomes a problem; what is wrong with the site is thrown. */
export async function drawFence(
  fence: Fence,
  index: number,
  page: Page,
  language: Language,
  options: ResolvedOptions,
): Promise<DrawnFence> {
  const place = { path: page.path, line: fence.line, column: fence.column }
  const failed = (shown: Fence | Diagram, ...problems: Problem[]): DrawnFence => ({
    figure: errorFigure(shown, problems.map((problem) => formatProblem(problem, page.root)).join('\n\n')),
    source: shown.source,
    problems,
  })

  let diagram: Diagram
  try {
    diagram = { viewer: options.viewer, ...readFence(fence, page) }
  } catch (error) {
    return failed(fence, { severity: 'error', rule: 'fence', message: (error as Error).message, ...place })
  }
  const { source } = diagram
  const routed = await routeDiagram(diagram, options, () => buildFigure(diagram, index, page, language, options))
  const { problems } = routed
  if (routed.route === 'none') return failed(diagram, ...problems)
  if (routed.route === 'client') return { figure: clientFigure(diagram), source, problems }
  return { figure: routed.built.figure, readsClock: routed.built.readsClock, source, problems }
}

type Routed<Built> = { problems: Problem[] } & (
  | { route: 'build'; built: Built }
  | { route: 'client' }
  | { route: 'none' }
)

/** Chooses a diagram's route and says what is wrong with it. A build and a dry run differ only in `build`. */
export async function routeDiagram<Built extends { messages: DiagramMessage[] }>(
  diagram: Diagram,
  options: ResolvedOptions,
  build: () => Promise<Built>,
): Promise<Routed<Built>> {
  const { render = options.render } = diagram
  if (render === 'client') return { route: 'client', problems: [] }
  try {
    const built = await build()
    return {
      route: 'build',
      built,
      problems: warningsOf(built.messages, diagram).filter((each) => isNews(each, options)),
    }
  } catch (error) {
    if (error instanceof DiagramError) return { route: 'none', problems: problemsOf(error, diagram) }
    if (!(error instanceof NeedsBrowserError)) throw error
    const about = { rule: 'route', message: needsBrowserMessage(error), ...diagram.place }
    if (render === 'auto') return { route: 'client', problems: [{ severity: 'info', ...about }] }
    const hint = 'Write render=client on the fence to draw it there'
    return { route: 'none', problems: [{ severity: 'error', ...about, hint }] }
  }
}

const saidAboutSite = new WeakMap<ResolvedOptions, Set<string>>()

/** What is about the site's options is given only the first time. */
function isNews({ message, isAboutSite }: Problem, options: ResolvedOptions): boolean {
  const said = saidAboutSite.get(options) ?? new Set()
  saidAboutSite.set(options, said)
  if (said.has(message)) return false
  if (isAboutSite) said.add(message)
  return true
}
