interface Details {
  line?: number
  column?: number
  hint?: string | undefined
  others?: DiagramError[] | undefined
  cause?: unknown
}

/**
 * A mistake in a diagram. `line` and `column` count from 1 in the source as it was typed.
 *
 * @example
 * await renderer.render(source).catch((error) => {
 *   if (error instanceof DiagramError) console.error(`Line ${error.line}: ${error.message}`, error.hint)
 * })
 */
export class DiagramError extends Error {
  override name = 'DiagramError'
  line: number
  column: number
  /** How to fix the mistake, if that is known. */
  hint: string | undefined
  /** The diagram's further mistakes, in source order. Each has its own place, message and hint. */
  others: DiagramError[]

  constructor(message: string, details: Details = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause })
    this.line = details.line ?? 1
    this.column = details.column ?? 1
    this.hint = details.hint
    this.others = details.others ?? []
  }
}
