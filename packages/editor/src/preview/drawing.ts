import type { DiagramMessage } from '@mermaid-press/drawing'
import { draw } from '../draw/draw.ts'
import type { DrawRequest, Mistake } from '../protocol.ts'
import { cell } from '../state/cell.ts'
import { createTurns } from '../state/turns.ts'

export interface Outcome {
  source: string
  mistakes: Mistake[]
  /** The whole text with no mistake left, if rules can make it. */
  fixed?: string | undefined
  /** The warnings and notes of a diagram that was drawn. */
  messages: DiagramMessage[]
}

export interface Drawing {
  /** Of the document that it shows. */
  key: string
  /** The finished SVG, byte for byte. */
  markup: string
  svg: SVGSVGElement
}

/** What Mermaid made of the latest text. */
export const outcome = cell<Outcome>({ source: '', mistakes: [], messages: [] })
/** The last drawing that succeeded. */
export const drawing = cell<Drawing | undefined>(undefined)

// While a slow diagram is drawn, the texts typed meanwhile wait here, and all but the last are dropped.
const inTurn = createTurns()

/** Draws the document `key`, and has `place` put the drawing in the page. */
export function drawPreview(
  key: string,
  request: DrawRequest,
  isForPhone: boolean,
  isCurrent: () => boolean,
  place: (svg?: Element) => void,
): Promise<void> {
  const { source } = request
  return inTurn(async () => {
    const answer = isCurrent() && source.trim() ? await draw(request) : undefined
    if (!isCurrent()) return
    const keepsLastDrawing = answer?.kind === 'wrong' && drawing.get()?.key === key
    if (!keepsLastDrawing) {
      const markup = answer?.kind === 'drawn' && ((isForPhone && answer.narrow) || answer.svg)
      const next = markup ? { key, markup, svg: elementOf(markup) } : undefined
      place(next?.svg)
      drawing.set(next)
    }
    outcome.set({
      source,
      messages: answer?.kind === 'drawn' ? answer.messages : [],
      ...(answer?.kind === 'wrong' ? { mistakes: answer.mistakes, fixed: answer.fixed } : { mistakes: [] }),
    })
  })
}

/** It is read as HTML, as in a site's page. */
const elementOf = (innerHTML: string): SVGSVGElement =>
  Object.assign(document.createElement('div'), { innerHTML }).firstElementChild as SVGSVGElement
