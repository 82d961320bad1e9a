/** A map whose key is a row of values, given one by one. Joining them into a string would take longer. */
export class Branch<Value> {
  value: Value | undefined
  #next: Map<unknown, Branch<Value>> | undefined

  to(step: unknown): Branch<Value> {
    this.#next ??= new Map()
    let branch = this.#next.get(step)
    if (!branch) {
      branch = new Branch()
      this.#next.set(step, branch)
    }
    return branch
  }
}
