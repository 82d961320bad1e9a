/** Counts of what a stream holds, and of the work that it has done. */
export interface StreamStats {
  /** The length of the text. */
  characters: number
  /** The number of top-level blocks, such as paragraphs, lists and fences. */
  blocks: number
  /** How many characters have been turned into HTML, counting an unfinished block each time. */
  renderedCharacters: number
  /** How many times a diagram has been drawn. */
  drawings: number
  /** The number of diagrams and formulas that show an error. */
  errors: number
  /** The number of diagrams and formulas that show a correction from `selfCorrect`. */
  corrected: number
}

/** What `createMarkdownStream` returns. */
export interface MarkdownStream {
  /** Adds text. A chunk may end anywhere, even in the middle of a word or a fence. */
  appendContent(chunk: string): void
  /** Replaces the text. Blocks before and after the change stay as they are. */
  setContent(markdown: string): void
  /** Treats the text as complete, until more is added. It resolves when everything is drawn and corrected. */
  finalize(): Promise<void>
  /** Empties the element, and drops any work in progress. */
  reset(): void
  /** Returns the text as it was received, without corrections. */
  getContent(): string
  /** Returns counts of what the stream holds, and of the work that it has done. */
  getStats(): StreamStats
}
