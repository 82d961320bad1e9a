import type { Element } from './element.ts'

export const classesOf = (element: Element): string[] => element.getAttribute('class')?.match(/\S+/g) ?? []

export class ClassList {
  readonly #element: Element

  constructor(element: Element) {
    this.#element = element
  }
  [Symbol.iterator](): Iterator<string> {
    return classesOf(this.#element).values()
  }
  contains(name: string): boolean {
    return classesOf(this.#element).includes(name)
  }
  add(...names: string[]): void {
    this.#element.setAttribute('class', [...new Set([...this, ...names])].join(' '))
  }
  remove(...names: string[]): void {
    this.#element.setAttribute('class', [...this].filter((name) => !names.includes(name)).join(' '))
  }
}
