import { authorClassesIn, isGraph, type Part } from '@mermaid-press/drawing'
import type { XmlElement } from './xml.ts'

/** How Mermaid's syntax tree names a link, such as `e:A>B#2` or `edge:a->b`. Its ids have `>` and `#` escaped. */
const LINK = /^(?:[em]:(.*)|\w+:(.*)-)>([^#]*)/

/** Finds the nodes and links of one drawing. */
export class Parts {
  readonly #classesOf: ReturnType<typeof authorClassesIn>
  readonly #isGraph: boolean
  readonly #idsByName = new Map<string, string>()
  readonly #links: [link: Part, from: string, to: string][] = []

  constructor(source: string, type: string) {
    this.#classesOf = authorClassesIn(source)
    this.#isGraph = isGraph(type)
  }

  /** Mermaid repeats a node's id on its pieces, so within a part only the author's classes count. */
  of({ attributes }: XmlElement, isInPart: boolean): Part | undefined {
    const { 'data-id': id, 'data-ast': name = '' } = attributes
    if (id === undefined) return undefined
    const classes = this.#classesOf(attributes.class)
    if (classes.length === 0 && (isInPart || !this.#isGraph)) return undefined
    const part: Part = { id: isInPart ? undefined : id, classes }
    const [, from, fromBeforeArrow, to] = LINK.exec(name) ?? []
    if (to) this.#links.push([part, from ?? fromBeforeArrow ?? '', to])
    else this.#idsByName.set(name.replace(/^\w+:/, ''), id)
    return part
  }

  /** Mermaid draws links before nodes, so their ends are known only when all has been read. */
  connect(): void {
    for (const [link, from, to] of this.#links) {
      link.from = this.#idsByName.get(from)
      link.to = this.#idsByName.get(to)
    }
  }
}
