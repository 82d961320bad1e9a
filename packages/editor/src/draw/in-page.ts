import { DiagramError, diagnose, fixDiagram, type Parse } from '@mermaid-press/diagnostics'
import { drawDiagram, type Engine, NeedsMermaid12Error, type ThemedConfig } from '@mermaid-press/drawing'
import { drawWithChosenEngine, type Outcome } from '@mermaid-press/renderer/choice'
import { page } from '../page.ts'
import type { DrawAnswer, DrawRequest, Mistake } from '../protocol.ts'
import { messageOf } from '../state/notices.ts'
import { createTurns } from '../state/turns.ts'
import { engine12, engine13, themedConfig } from './engines.ts'

const DAY = 86_400_000

// Mermaid's configuration is global, so it gets one task at a time.
const inTurn = createTurns()

export const parseInPage: Parse = (source) => inTurn(async () => (await engine13(themedConfig(''))).parse(source))

/** Does in the page what the renderer does in its workers, with the same choice of engine and the same finish. */
export const drawInPage = (request: DrawRequest): Promise<DrawAnswer> =>
  inTurn(async () => {
    try {
      return await answerTo(request, themedConfig(request.theme))
    } catch (error) {
      // A caret may use a script of the site's, which the editor does not have.
      const message = `The site's settings do not work in the editor: ${messageOf(error)}`
      return { kind: 'wrong', mistakes: [{ message, line: 1, column: 1 }], fixed: undefined }
    }
  })

async function answerTo(request: DrawRequest, themed: ThemedConfig): Promise<DrawAnswer> {
  const { source, alt, version, columnWidth } = request
  const fit = request.fit ? { width: columnWidth, isResponsive: request.fit === 'responsive' } : undefined
  const mermaid13 = await engine13(themed)
  // A build's clock also stands still for a day.
  const job = { source, alt, fit, now: Math.floor(Date.now() / DAY) * DAY }
  const failed = (thrown: unknown): Promise<Outcome> => failureOf(thrown, source, mermaid13.parse)
  const drawWith = (engine: Engine, isAuto: boolean): Promise<Outcome> =>
    drawDiagram(engine, { ...job, isAuto }, page).then((drawing) => ({ kind: 'drawn', drawing }), failed)

  const outcome = await drawWithChosenEngine(
    version ?? page.mermaidVersion,
    {
      drawWith13: (isAuto) => drawWith(mermaid13, isAuto),
      drawWith12: async (isAuto) => drawWith(await engine12(themed), isAuto),
      check: () => mermaid13.parse(source).then(() => ({ kind: 'valid' }), failed),
    },
    page.hasBrowserEngine,
  )
  if (outcome.kind === 'drawn') {
    const { svg, narrow, messages } = outcome.drawing
    return { kind: 'drawn', svg, narrow: narrow?.svg, messages }
  }
  if (outcome.kind !== 'wrong') throw new Error(`The engine answered "${outcome.kind}" to a diagram.`)
  const mistakes = [outcome, ...(outcome.others ?? [])].map(plainMistake)
  return { kind: 'wrong', mistakes, fixed: (await fixDiagram(source, mermaid13.parse))?.source }
}

const plainMistake = ({ message, hint, line = 1, column = 1 }: Partial<Mistake> & { message: string }): Mistake => ({
  message,
  hint,
  line,
  column,
})

async function failureOf(thrown: unknown, source: string, parse: Parse): Promise<Outcome> {
  if (thrown instanceof NeedsMermaid12Error) return { kind: 'needsMermaid12', notes: thrown.notes }
  const error = await diagnose(source, thrown, parse)
  const isFromMermaid = !(thrown instanceof DiagramError)
  return { kind: 'wrong', ...plainMistake(error), others: error.others, isFromMermaid }
}
