/** Puts `text`, or nothing, in the place of what stands from `start` up to `end`. */
export interface Edit {
  start: number
  end: number
  text?: string
}

/** Changes parts of a text, and no other character. Of two edits that overlap, only the one that starts first is made. */
export function applyEdits(original: string, edits: Edit[]): string {
  let result = ''
  let done = 0
  for (const { start, end, text = '' } of edits.toSorted((first, second) => first.start - second.start)) {
    if (start < done) continue
    result += original.slice(done, start) + text
    done = end
  }
  return result + original.slice(done)
}

/** Gives the line and column of an offset in a text. Both count from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}
