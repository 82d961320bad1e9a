/** A place in the source; both count from 0. */
export interface Place {
  line: number
  column: number
}

/** Replaces one line by any number of lines. */
export interface Edit {
  line: number
  lines: string[]
  description: string
  /** Part of making comments of all that follows a fence which was meant to close the diagram. */
  endsFence?: boolean | undefined
}

export interface Mistake extends Place {
  message: string
  hint?: string | undefined
  /** Present only when the mistake has one reading. */
  edits?: Edit[] | undefined
  /** The last line that Mermaid misreads because of the mistake, if that is a later one. */
  reaches?: number | undefined
}

export const indentOf = (line = ''): number => line.length - line.trimStart().length

export const shorten = (text: string): string => (text.length > 100 ? `${text.slice(0, 99)}…` : text)

/** Text in whichever quotation marks it does not hold. */
export const quoted = (text: string): string => (text.includes('"') ? `'${shorten(text)}'` : `"${shorten(text)}"`)
