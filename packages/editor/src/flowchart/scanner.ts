import type { Masked } from './mask.ts'
import type { Span, Word } from './model.ts'

export class Scanner {
  at = 0
  readonly #masked: Masked

  constructor(masked: Masked) {
    this.#masked = masked
  }

  get isDone(): boolean {
    return this.at >= this.#masked.code.length
  }

  /** What a sticky pattern matches here. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at
    return pattern.exec(this.#masked.code) ?? undefined
  }

  /** Moves past what a sticky pattern matches here. */
  take(pattern: RegExp): Word | undefined {
    const match = this.peek(pattern)
    if (!match) return undefined
    const span = { start: this.at, end: this.at + match[0].length }
    this.at = span.end
    return { ...span, value: this.textOf(span) }
  }

  takeText(text: string): boolean {
    const isHere = this.#masked.code.startsWith(text, this.at)
    if (isHere) this.at += text.length
    return isHere
  }

  /** Goes back to where it was if `read` gives nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const start = this.at
    const result = read()
    if (result === undefined) this.at = start
    return result
  }

  textOf({ start, end }: Span): string {
    return this.#masked.text.slice(start, end)
  }
}
