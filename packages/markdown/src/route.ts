import type { ResolvedOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { NeedsBrowserError, needsBrowserMessage } from '@mermaid-press/renderer'
import { buildFigure } from './build.ts'
import { type Diagram, type Fence, type Page, readFence } from './fence.ts'
import { clientFigure, errorFigure, type Figure } from './figure.ts'
import type { Language } from './language.ts'
import { problemsOf, remarksOf } from './locate.ts'
import { formatProblem, type Problem } from './problem.ts'

export interface PressedFence {
  figure: Figure
  source: string
  problems: Problem[]
  readsClock?: boolean
}

/** Sends one fence down its route. What is wrong with it becomes a problem; what is wrong with the site is thrown. */
export async function pressFence(
  fence: Fence,
  index: number,
  page: Page,
  language: Language,
  options: ResolvedOptions,
): Promise<PressedFence> {
  const place = { path: page.path, line: fence.line, column: fence.column }
  const atFence = (severity: Problem['severity'], rule: string, message: string, hint?: string): Problem => ({
    severity,
    rule,
    message,
    hint,
    ...place,
  })
  const failed = (shown: Fence | Diagram, ...problems: Problem[]): PressedFence => ({
    figure: errorFigure(shown, problems.map((problem) => formatProblem(problem, page.root)).join('\n\n')),
    source: shown.source,
    problems,
  })

  let diagram: Diagram
  try {
    diagram = { viewer: options.viewer, ...readFence(fence, page) }
  } catch (error) {
    return failed(fence, atFence('error', 'fence', (error as Error).message))
  }
  const { source, render = options.render } = diagram
  if (render === 'client') return { figure: clientFigure(diagram), source, problems: [] }

  try {
    const { messages, ...built } = await buildFigure(diagram, index, page, language, options)
    return { ...built, source, problems: remarksOf(messages, diagram, place, options) }
  } catch (error) {
    if (error instanceof DiagramError) return failed(diagram, ...problemsOf(error, diagram, place))
    if (!(error instanceof NeedsBrowserError)) throw error
    const message = needsBrowserMessage(error)
    if (render === 'auto')
      return { figure: clientFigure(diagram), source, problems: [atFence('info', 'route', message)] }
    return failed(diagram, atFence('error', 'route', message, 'Write render=client on the fence to draw it there'))
  }
}
