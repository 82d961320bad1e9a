/** A mistake in a diagram. `line` and `column` count from 1 in the source as it was typed. */
export class DiagramError extends Error {
  override name = 'DiagramError'
  line: number
  column: number
  hint: string | undefined

  constructor(message: string, details: { line?: number; column?: number; hint?: string | undefined } = {}) {
    super(message)
    this.line = details.line ?? 1
    this.column = details.column ?? 1
    this.hint = details.hint
  }
}
