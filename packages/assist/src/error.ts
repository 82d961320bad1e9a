/** `setup`, `unavailable` and `timeout` would befall the next question too. The others are about this one. */
export type Reason = 'setup' | 'unavailable' | 'timeout' | 'input' | 'refused' | 'invalid'

/** Why a model gave no diagram. The message is one line for the user. */
export class AssistError extends Error {
  override name = 'AssistError'
  reason: Reason

  constructor(reason: Reason, message: string, options?: ErrorOptions) {
    super(message, options)
    this.reason = reason
  }

  /** The model answered, but not with a diagram. */
  get isAboutAnswer(): boolean {
    return this.reason === 'refused' || this.reason === 'invalid'
  }
}

export function excerpt(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ')
  return line.length > 200 ? `${line.slice(0, 200)}…` : line
}
