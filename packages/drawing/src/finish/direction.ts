import type { Item } from '../item.ts'
import { runsOf } from '../scene.ts'

/** The blocks of Hebrew, Arabic and the other scripts that are written from the right. */
const FROM_THE_RIGHT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/

/** The first letter tells, as for `dir="auto"`. */
export const isFromTheRight = (text: string): boolean =>
  FROM_THE_RIGHT.test(text) && FROM_THE_RIGHT.test(/\p{L}/u.exec(text)?.[0] ?? '')

/** Marks the lines of one label if it is written from the right. */
export function withOwnDirection(lines: Item[]): Item[] {
  const text = lines.flatMap((line) => runsOf(line).map((run) => run.text)).join('')
  if (!isFromTheRight(text)) return lines
  for (const line of lines) line.isRightToLeft = true
  return lines
}

/** Sets the marked lines from the right. Mermaid sets all from the left, which swaps the words round a Latin one. */
export function applyDirections(items: Item[]): void {
  for (const { isRightToLeft, style, tag, children } of items) {
    if (tag === 'g' || tag === 'a') applyDirections(children)
    if (!isRightToLeft) continue
    style.direction = 'rtl'
    // The start of the line is now its right end.
    const anchor = style['text-anchor']
    if (anchor !== 'middle') style['text-anchor'] = anchor === 'end' ? 'start' : 'end'
  }
}
