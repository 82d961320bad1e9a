/** Puts `text`, or nothing, in the place of what stands from `start` up to `end`. */
export interface Edit {
  start: number
  end: number
  text?: string
}

/** Of two edits that overlap, only the one that starts first is made. */
export function edited(original: string, edits: Edit[]): string {
  let result = ''
  let done = 0
  for (const { start, end, text = '' } of edits.toSorted((first, second) => first.start - second.start)) {
    if (start < done) continue
    result += original.slice(done, start) + text
    done = end
  }
  return result + original.slice(done)
}
