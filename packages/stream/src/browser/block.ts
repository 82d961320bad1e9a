import { toHtml } from 'hast-util-to-html'
import type { Definitions } from '../markdown/split.ts'
import { type BlockInput, loadHtmlParser, toTree } from '../markdown/tree.ts'
import { morph, parseHtml } from './morph.ts'
import { type Context, Widget } from './widget.ts'

/** The nodes that show one block. They sit straight in the stream's element, where a site's CSS expects them. */
export class BlockView {
  source = ''
  widgets: Widget[] = []
  #key = ''
  #input: BlockInput | undefined
  #nodes: ChildNode[] = []
  /** Stays for the view's life, and marks its place. */
  readonly #end = new Text('\n')
  readonly #context: Context

  constructor(parent: Element, previous: BlockView | undefined, context: Context) {
    this.#context = context
    if (previous) previous.#end.after(this.#end)
    else parent.prepend(this.#end)
  }

  update(source: string, open: boolean, definitions: Definitions): void {
    const key = JSON.stringify([open, [...definitions].map(([label, link]) => [label, link?.url, link?.title])])
    if (source === this.source && key === this.#key) return
    this.source = source
    this.#key = key
    this.#input = { source, open, definitions, idPrefix: this.#context.idPrefix }
    this.#render()
  }

  redefine(definitions: Definitions): void {
    if (this.#input) this.update(this.source, this.#input.open, definitions)
  }

  remove(): void {
    this.#input = undefined
    for (const widget of this.widgets) widget.stop()
    for (const node of [...this.#nodes, this.#end]) node.remove()
  }

  #render(): void {
    const parent = this.#end.parentNode
    if (!this.#input || !parent) return
    const { settings, counts, work } = this.#context
    const { tree, slots, needsHtmlParser } = toTree(this.#input, settings)
    counts.renderedCharacters += this.source.length
    if (needsHtmlParser && !work.has(this)) {
      const loaded = loadHtmlParser().then(() => this.#render(), reportError)
      work.set(
        this,
        loaded.finally(() => work.delete(this)),
      )
    }

    for (const [index, { holder }] of slots.entries()) holder.properties.dataSlot = index
    const fresh = parseHtml(toHtml(tree))
    const standIns = new Map<Node, Element>()
    const spare = this.widgets
    const filled = [...fresh.querySelectorAll<HTMLElement>('[data-slot]')].map((holder) => {
      const slot = slots[Number(holder.dataset.slot)]
      holder.removeAttribute('data-slot')
      const fits = ({ element }: Widget): boolean =>
        element.tagName === holder.tagName && element.classList.contains(holder.className)
      const at = spare.findIndex(fits)
      const widget = (at >= 0 && spare.splice(at, 1)[0]) || new Widget(document.importNode(holder), this.#context)
      standIns.set(holder, widget.element)
      return { widget, slot }
    })
    for (const widget of spare) widget.stop()
    this.widgets = filled.map(({ widget }) => widget)
    this.#nodes = morph(parent, this.#nodes, [...fresh.childNodes], this.#end, standIns)
    for (const { widget, slot } of filled) if (slot) widget.update(slot.embed)
  }
}
