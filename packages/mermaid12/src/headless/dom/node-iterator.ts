import type { Node } from './node.ts'

/** Goes on from the right place when the node that it has just given is removed, which is how DOMPurify uses it. */
export class NodeIterator {
  readonly #root: Node
  readonly #given: Node[] = []

  constructor(root: Node) {
    this.#root = root
  }

  nextNode(): Node | null {
    while (this.#given.length > 0 && !this.#root.contains(this.#given.at(-1) ?? null)) this.#given.pop()
    const last = this.#given.at(-1)
    const next = last ? last.following(this.#root) : this.#root
    if (next) this.#given.push(next)
    return next
  }
}
