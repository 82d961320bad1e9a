// The checks of legibility that need only the places of labels. Each gives what is wrong, or nothing.
import { median } from './tally.ts'

/** In pixels. A letter's box is a little wider than its ink. */
const SLACK = 1

/** Whether a drawing can be read in a column, which starts at `left`. */
export function faultInColumn({ box, lines }, { left, width, smallestText }) {
  if (box.x < left - SLACK || box.x + box.width > left + width + SLACK) return 'The drawing is wider than the column.'
  const isOutside = ({ x, y }) =>
    x < box.x - SLACK || x > box.x + box.width + SLACK || y < box.y - SLACK || y > box.y + box.height + SLACK
  const cut = lines.find(({ corners }) => corners.some(isOutside))
  if (cut) return `"${cut.text}" is cut off.`
  const size = median(lines.map((line) => line.size))
  if (size < smallestText) return `The median text is ${size.toFixed(2)} px.`
}

/** In scripts that are written without spaces, a line may break after any character. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]|[[\p{L}\p{M}\p{N}]--[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]]+/gv

const countWords = (text) => Map.groupBy(text.match(WORD) ?? [], (word) => word)
const textOf = ({ lines }) => lines.map(({ text }) => text).join(' ')

/** Only the author's words count, since an axis has fewer ticks when it is shorter. */
function lostWord(drawing, { source, type, drawing: original }) {
  const [shown, written] = [countWords(textOf(drawing)), countWords(source.replaceAll('\\n', ' '))]
  const isTick = (word) => /^(gantt|xychart)/.test(type) && /^\d+$/.test(word)
  for (const [word, { length }] of countWords(textOf(original))) {
    const expected = Math.min(length, written.get(word)?.length ?? 0)
    if (!isTick(word) && (shown.get(word)?.length ?? 0) < expected) return word
  }
}

/** Two boxes, which may be slanted, are apart if they are apart along one of their sides. */
function overlap(one, other) {
  const depth = 0.1 * Math.min(one.size, other.size)
  return [one, other].every(({ corners }) =>
    [corners[1], corners[3]].every((end) => {
      const angle = Math.atan2(end.y - corners[0].y, end.x - corners[0].x)
      const [a, b] = [one, other].map((line) =>
        line.corners.map(({ x, y }) => x * Math.cos(angle) + y * Math.sin(angle)),
      )
      return Math.min(Math.max(...a), Math.max(...b)) - Math.max(Math.min(...a), Math.min(...b)) > depth
    }),
  )
}

const countOverlaps = ({ lines }) =>
  lines.reduce((sum, line, at) => sum + lines.slice(0, at).filter((other) => overlap(line, other)).length, 0)

/** Whether a drawing keeps the words of Mermaid's own layout, and keeps them apart as well. */
export function faultInWords(drawing, original) {
  const word = lostWord(drawing, original)
  if (word) return `"${word}" is lost or split.`
  const [now, before] = [countOverlaps(drawing), countOverlaps(original.drawing)]
  if (now > before) return `${now} pairs of labels overlap, against ${before} in Mermaid's own layout.`
}
