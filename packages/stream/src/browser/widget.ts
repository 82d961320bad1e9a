import { FAILED_CLASS, showCorrected } from '../embeds/correct.ts'
import { type Embed, errorHtml, sourceHtml } from '../embeds/embed.ts'
import { textHtml } from '../embeds/text.ts'
import type { Settings } from '../options.ts'
import { leaveAlone, morphInto } from './morph.ts'

const PENDING_CLASS = 'mermaid-press-pending'
const FIXING_CLASS = 'mermaid-press-fixing'

/** What the parts of one stream share. */
export interface Context {
  settings: Settings
  idPrefix: string
  counts: { renderedCharacters: number; drawings: number }
  /** The work that `finalize` waits for, by whose it is. */
  work: Map<object, Promise<void>>
}

let diagrams: Promise<typeof import('./diagram.ts')> | undefined
export const loadDiagrams = (): Promise<typeof import('./diagram.ts')> => (diagrams ??= import('./diagram.ts'))

/** Keeps one element showing the latest state of a diagram, a formula or code. */
export class Widget {
  readonly element: HTMLElement
  outcome: 'shown' | 'corrected' | 'failed' | undefined
  #wanted: Embed | undefined
  #key = ''
  #callOff = (): void => {}
  readonly #context: Context

  constructor(element: HTMLElement, context: Context) {
    this.element = element
    this.#context = context
    leaveAlone(element)
  }

  update(given: Embed): void {
    const embed = given.open ? { ...given, source: usablePart(given) } : given
    if (this.outcome === 'failed' && given.open) this.outcome = undefined
    const key = JSON.stringify(embed)
    if (!this.outcome && (given.open || key !== this.#key)) morphInto(this.element, sourceHtml(given))
    if (key === this.#key) return
    this.stop()
    this.#key = key
    this.#wanted = embed
    this.#mark(PENDING_CLASS)
    // A `fix` that never answers must not hold up a `finalize` that no longer needs it.
    const calledOff = new Promise<void>((resolve) => {
      this.#callOff = resolve
    })
    const done = this.#settle(embed).then(() => void (this.#wanted === embed && this.#context.work.delete(this)))
    this.#context.work.set(this, Promise.race([done, calledOff]))
  }

  stop(): void {
    this.#wanted = undefined
    this.#context.work.delete(this)
    this.#callOff()
  }

  #mark(state?: string): void {
    for (const name of [PENDING_CLASS, FIXING_CLASS, FAILED_CLASS]) this.element.classList.toggle(name, name === state)
  }

  async #settle(embed: Embed): Promise<void> {
    const isWanted = (): boolean => this.#wanted === embed
    const show = (each: Embed): Promise<void> => this.#show(each, isWanted)
    // An unfinished source is expected to fail, and leaves the last good picture in place.
    if (embed.open) return embed.source ? show(embed).catch(() => {}) : undefined
    let asked = false
    try {
      await showCorrected(embed, show, this.#context.settings.selfCorrect, () => {
        asked = isWanted()
        if (asked) this.#mark(FIXING_CLASS)
        return asked
      })
      if (!isWanted()) return
      if (asked) this.outcome = 'corrected'
      this.#mark()
    } catch (error) {
      if (!isWanted()) return
      this.element.replaceChildren()
      morphInto(this.element, errorHtml(embed, error))
      this.outcome = 'failed'
      this.#mark(FAILED_CLASS)
    }
  }

  async #show(embed: Embed, isWanted: () => boolean): Promise<void> {
    const { settings, counts } = this.#context
    if (embed.kind === 'diagram') {
      const { showDiagram } = await loadDiagrams()
      await showDiagram(this.element, embed, settings.appearance, isWanted, () => {
        counts.drawings++
        this.outcome = 'shown'
      })
      return
    }
    const html = await textHtml(embed, settings)
    if (!isWanted()) return
    morphInto(this.element, html)
    this.outcome = 'shown'
  }
}

/** Half a line of a diagram would draw a node that is about to vanish. Half a closing fence is no content. */
function usablePart({ kind, source }: Embed): string {
  if (kind === 'diagram') return source.slice(0, source.lastIndexOf('\n') + 1).trimEnd()
  return source.replace(/(^|\n)[`~]+$/, '')
}
