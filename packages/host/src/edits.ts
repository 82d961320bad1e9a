/** A change to one part of a text. */
export interface Edit {
  /** The offset of the first character to replace. */
  start: number
  /** The offset after the last character to replace. */
  end: number
  /**
   * The replacement.
   *
   * @default ''
   */
  text?: string
}

/**
 * Replaces parts of a text, and leaves the rest as it is. If two edits overlap, only the one that starts first is made.
 *
 * @example
 * applyEdits('A -> B', [{ start: 2, end: 4, text: '-->' }]) // 'A --> B'
 */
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

/**
 * Returns the line and column of an offset in a text. Both count from 1.
 *
 * @example
 * positionAt('ab\ncd', 3) // { line: 2, column: 1 }
 */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}
