import type { ResolvedOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { type DiagramMessage, NeedsBrowserError, rendererFor } from '@mermaid-press/renderer'
import { refuseCallback } from './build.ts'
import type { Diagram } from './fence.ts'
import { problemsOf } from './locate.ts'
import type { Problem } from './problem.ts'
import { routeDiagram } from './route.ts'

/**
 * The errors and warnings that a build would give for a diagram, with no figure made and no asset written.
 * `siteEngine` is the engine that the build has, where `options` name a faster one.
 */
export async function dryRun(
  diagram: Diagram,
  options: ResolvedOptions,
  siteEngine: ResolvedOptions['engine'],
): Promise<Problem[]> {
  const { source, version } = diagram
  const { check, draw } = rendererFor(options)
  const { route, problems } = await routeDiagram(diagram, options, async () => {
    let messages: DiagramMessage[] = []
    try {
      // Mermaid meets some mistakes, such as a wrong date, only as it draws. A second mode or a fit shows no more.
      messages = (await draw(source, { version, mode: 'light', fit: false })).messages
    } catch (error) {
      const isLeftToEngine = error instanceof NeedsBrowserError && siteEngine === 'browser' && !options.clientReason
      if (!isLeftToEngine) throw error
    }
    refuseCallback(diagram, options)
    return { messages }
  })
  if (route !== 'client') return problems.filter(({ severity }) => severity !== 'info')
  // A build leaves this one to the reader's browser, which would meet its mistakes.
  try {
    await check(source)
    return []
  } catch (error) {
    if (error instanceof DiagramError) return problemsOf(error, diagram)
    throw error
  }
}
