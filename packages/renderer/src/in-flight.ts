/** Work that is under way, so that the same work is not started twice. Nothing is kept once it ends. */
export class InFlight<Result> {
  readonly #pending = new Map<string, Promise<Result>>()

  join(key: string, start: () => Promise<Result>): Promise<Result> {
    const work = this.#pending.get(key) ?? start().finally(() => this.#pending.delete(key))
    this.#pending.set(key, work)
    return work
  }

  async settled(): Promise<void> {
    await Promise.allSettled(this.#pending.values())
  }
}
