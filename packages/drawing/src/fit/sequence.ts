import type { Steps } from './steps.ts'

/** Mermaid's own width for a participant's box. */
const BOX = 150
/** Narrower than this, a message has a word on each line. */
const NARROWEST_BOX = 72
/** On the two sides of a word in a box. */
const PADDING = 14
/** What the box that says `loop` or `opt` takes from the room for a block's title. */
const KEYWORD_BOX = 50

export const sequenceSteps: Steps = function* ({ natural, wanted }) {
  const margins = { diagramMarginX: 8, boxMargin: 8, noteMargin: 8 }
  // Unless labels wrap, `width` is only the least that a box measures.
  if (wanted / natural.width > 0.75) yield { sequence: { ...margins, actorMargin: 30, width: 120 } }
  yield { sequence: { ...margins, actorMargin: 14, width: 60, height: 44, wrapPadding: 6 } }

  // With wrapping, all boxes are as wide, and so the drawing's width is in proportion to theirs.
  let [width, least] = [BOX, NARROWEST_BOX]
  for (let tries = 0; tries < 4; tries++) {
    const actorMargin = width < BOX ? 10 : 24
    const tried = yield { sequence: { ...margins, wrap: true, wrapPadding: 5, height: 44, actorMargin, width } }
    if (tried.brokenWord) {
      const inBox = Math.ceil(tried.brokenWord + PADDING)
      // A word that the box had room for was split in a block's title.
      least = Math.max(least, width + 1, inBox > width ? inBox : inBox + KEYWORD_BOX)
    }
    const next = Math.max(least, Math.min(width, Math.floor(((width + actorMargin) * wanted) / tried.width) - 12))
    if (next === width) return
    width = next
  }
}
