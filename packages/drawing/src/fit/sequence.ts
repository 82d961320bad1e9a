import type { MermaidConfig } from '@mermaid-press/config/portable'
import { isInBlockTitle, withWordsKeptWhole } from './sequence-labels.ts'
import type { BrokenWord, Steps } from './steps.ts'

/** Mermaid's own width for a participant's box. */
const BOX = 150
/** Narrower than this, a message has a word on each line. */
const NARROWEST_BOX = 72
/** On the two sides of a word in a box. */
const PADDING = 14
/** What the box that says `loop` or `opt` takes from the room for a block's title. */
const KEYWORD_BOX = 50
/** Mermaid 13 wraps a block's title at no less than that box's width. Past this, the box would be out of proportion. */
const WIDEST_KEYWORD_BOX = 110
/** The usual width of a character, as a share of the text's size. */
const CHARACTER = 0.5

const widest = (words: BrokenWord[]): number => Math.ceil(Math.max(0, ...words.map(({ width }) => width)))

export const sequenceSteps: Steps = function* ({ source, natural, wanted }) {
  const margins = { diagramMarginX: 8, boxMargin: 8, noteMargin: 8 }
  // Unless labels wrap, `width` is only the least that a box measures.
  if (wanted / natural.width > 0.75) yield { sequence: { ...margins, actorMargin: 30, width: 120 } }
  yield { sequence: { ...margins, actorMargin: 14, width: 60, height: 44, wrapPadding: 6 } }

  // With wrapping, nearly all boxes are as wide, and so the drawing's width is about in proportion to theirs.
  let [width, least] = [BOX, NARROWEST_BOX]
  const broken: BrokenWord[] = []
  const inTitles = (words: BrokenWord[]): BrokenWord[] => words.filter(({ word }) => isInBlockTitle(source, word))
  let mayWidenKeyword = true
  const stepAt = (actorMargin: number): [MermaidConfig, string] => {
    const tooLong = broken.flatMap((each) => (each.width > width - PADDING ? each.word : []))
    const inTitle = mayWidenKeyword ? widest(inTitles(broken)) + PADDING : 0
    const keywordBox = inTitle > KEYWORD_BOX && inTitle <= WIDEST_KEYWORD_BOX && { labelBoxWidth: inTitle }
    return [
      { sequence: { ...margins, wrap: true, wrapPadding: 5, height: 44, actorMargin, width, ...keywordBox } },
      withWordsKeptWhole(source, tooLong, width / (natural.textSize * CHARACTER)),
    ]
  }
  for (let tries = 0; tries < 4; tries++) {
    const actorMargin = width < BOX ? 10 : 24
    let tried = yield stepAt(actorMargin)
    if (tried.brokenWords.length > 0) {
      broken.push(...tried.brokenWords)
      tried = yield stepAt(actorMargin)
    }
    // In Mermaid 12, a wider keyword box only takes room from the title.
    if (inTitles(tried.brokenWords).length > 0) {
      mayWidenKeyword = false
      tried = yield stepAt(actorMargin)
    }
    // Where a word cannot be given room of its own, all boxes must be wider.
    if (tried.brokenWords.length > 0) {
      const inBox = widest(tried.brokenWords) + PADDING
      // A word that the box had room for was split in a block's title.
      least = Math.max(least, width + 1, inBox > width ? inBox : inBox + KEYWORD_BOX)
    }
    const next = Math.max(least, Math.min(width, Math.floor(((width + actorMargin) * wanted) / tried.width) - 12))
    if (next === width) return
    width = next
  }
}
