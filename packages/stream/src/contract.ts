export interface StreamStats {
  /** The length of the text. */
  characters: number
  /** Its top-level blocks. */
  blocks: number
  /** How many characters have been turned into HTML, counting an unfinished block each time. */
  renderedCharacters: number
  /** How many times a diagram has been drawn. */
  drawings: number
  /** Diagrams and formulas that show an error. */
  errors: number
  /** Diagrams and formulas that show what `selfCorrect` gave. */
  corrected: number
}

export interface MarkdownStream {
  /** Adds text, which may end anywhere. */
  appendContent(chunk: string): void
  /** Replaces the text. Blocks before and after the change stay as they are. */
  setContent(markdown: string): void
  /** Takes the text as complete, until more comes. Resolves when all is drawn and corrected. */
  finalize(): Promise<void>
  /** Empties the element, and drops the work that is under way. */
  reset(): void
  /** The text as it was given, without corrections. */
  getContent(): string
  getStats(): StreamStats
}
