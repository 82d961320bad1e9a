import type { Mode } from '@mermaid-press/figure'
import type { OpenDiagram, Variant } from '../engine.ts'
import type { Picture } from '../item.ts'
import { type Measures, measure, wordsIn } from './measure.ts'
import { withoutGiven } from './settings.ts'
import type { Tried } from './steps.ts'
import { tidy } from './tidy.ts'
import { turnedSources } from './turn.ts'
import { stepsFor } from './types.ts'

/** One way to lay a diagram out, and how that looks in the first mode. */
export interface Layout {
  variant: Variant | undefined
  picture: Picture
  measures: Measures
}

/** The room that a drawing has, and the sizes of text that are wanted there, in pixels. */
export interface Column {
  width: number
  /** A layout whose text is this large is good enough. */
  comfortable: number
  /** Below this, larger text matters more than a handsome layout. */
  legible: number
  mayTurn: boolean
}

export const textSizeIn = ({ textSize, width }: Measures, column: number): number =>
  textSize * Math.min(1, column / width)

/** Asks an engine for layouts of one diagram. It remembers them, since the column and the phone try many of the same. */
export class Fitter {
  readonly #diagram: OpenDiagram
  readonly #source: string
  readonly #mode: Mode
  readonly #layouts = new Map<string, Layout | undefined>()
  readonly natural: Layout

  /** `first` is the diagram as Mermaid draws it in `mode`. */
  constructor(diagram: OpenDiagram, source: string, mode: Mode, first: Picture) {
    this.#diagram = diagram
    this.#source = source
    this.#mode = mode
    this.natural = this.#layoutOf(first, undefined)
  }

  /** The same layout in another mode. */
  async draw({ variant }: Layout, mode: Mode): Promise<Picture> {
    return tidy(await this.#diagram.draw(mode, variant), this.#diagram.type())
  }

  /** The layout that reads best in the column. One that fits as it is stays as it is. */
  async fit(column: Column): Promise<Layout> {
    if (this.#isEnough(this.natural, column)) return this.natural
    const candidates = await this.#tighten(this.natural, column)
    const otherDirections = column.mayTurn ? turnedSources(this.#source) : []
    for (const source of otherDirections) {
      // A layout that only needed less space round its shapes is better than one in another direction.
      if (candidates.some((each) => this.#isEnough(each, column) && this.#moreLines(each) <= 0)) break
      const turned = await this.#try({ source, settings: {} })
      if (turned) candidates.push(...(await this.#tighten(turned, column)))
    }
    const sound = candidates.filter((each) => each === this.natural || this.#isSound(each))
    const scores = sound.map((each) => this.#score(each, column, otherDirections))
    return sound[scores.indexOf(Math.max(...scores))] ?? this.natural
  }

  /** `start`, and ever tighter layouts in its direction, up to the first that is good enough. */
  async #tighten(start: Layout, column: Column): Promise<Layout[]> {
    const layouts = [start]
    if (this.#isEnough(start, column)) return layouts
    const source = start.variant?.source ?? this.#source
    const { measures: natural } = start
    const wanted = column.width * Math.max(1, natural.textSize / column.comfortable)
    const steps = stepsFor(this.#diagram.type())({ source, natural, column: column.width, wanted })
    for (let step = steps.next(); !step.done; ) {
      const [settings, rewritten] = Array.isArray(step.value) ? step.value : [step.value, source]
      const layout = await this.#try({
        source: rewritten,
        settings: withoutGiven(settings, this.#diagram.givenSettings, source),
      })
      if (!layout) break
      layouts.push(layout)
      if (this.#isEnough(layout, column)) break
      step = steps.next(this.#tried(layout))
    }
    return layouts
  }

  async #try(variant: Variant): Promise<Layout | undefined> {
    const key = JSON.stringify(variant)
    if (!this.#layouts.has(key)) {
      // Mermaid has drawn this diagram, so a failure is one of our settings or our direction, and not the writer's.
      const picture = await this.#diagram.draw(this.#mode, variant).catch(() => undefined)
      this.#layouts.set(key, picture && this.#layoutOf(picture, variant))
    }
    return this.#layouts.get(key)
  }

  #layoutOf(drawn: Picture, variant: Variant | undefined): Layout {
    const type = this.#diagram.type()
    const picture = tidy(drawn, type)
    const measures = measure(picture)
    if (type.startsWith('treemap')) measures.textSize = Math.min(measures.textSize, MOST_FOR_TILES)
    return { variant, picture, measures }
  }

  #isEnough(layout: Layout, { width, comfortable }: Column): boolean {
    const { measures } = layout
    const reads = measures.width <= width || textSizeIn(measures, width) >= comfortable
    return reads && (layout === this.natural || this.#isSound(layout))
  }

  /** The author's words that the natural layout shows whole, and this one leaves out or splits. */
  #lostWords({ measures }: Layout): string[] {
    const words = measures.words()
    const whole = this.natural.measures.words()
    const pieces = [...words].filter((word) => !whole.has(word))
    // A word may be split in a narrow note, and still be whole in a message.
    const isSplit = (word: string): boolean =>
      pieces.some((piece) => word.startsWith(piece) && [...words].some((next) => word.startsWith(next, piece.length)))
    const lost = [...whole].filter((word) => !words.has(word) || isSplit(word))
    const written = new Set(lost.length > 0 ? wordsIn(this.#source) : [])
    // An axis has other numbers and dates at another width.
    const hasAxis = /^(gantt|xychart)/.test(this.#diagram.type())
    return lost.filter((word) => written.has(word) && !(hasAxis && /^\d/.test(word)))
  }

  #isSound(layout: Layout): boolean {
    return this.#lostWords(layout).length === 0 && layout.measures.overlap() <= this.natural.measures.overlap()
  }

  #tried(layout: Layout): Tried {
    const widthOf = (word: string): number => {
      const label = this.natural.measures.labels.find(({ text }) => text.includes(word))
      // Mermaid breaks at spaces, so the whole of `user.name()` must fit.
      const whole = label?.text.split(/\s/).find((part) => part.includes(word)) ?? word
      return label ? (label.box.width * whole.length) / label.text.length : 0
    }
    const brokenWords = this.#lostWords(layout).map((word) => ({ word, width: widthOf(word) }))
    return { width: layout.measures.width, brokenWords }
  }

  /** By what share wrapping has added to the lines of text. */
  #moreLines({ measures }: Layout): number {
    return measures.labels.length / Math.max(1, this.natural.measures.labels.length) - 1
  }

  /** In pixels of text: its size, less what the reader pays for that. */
  #score(layout: Layout, { width, legible, comfortable }: Column, otherDirections: string[]): number {
    const { measures, variant } = layout
    const size = Math.min(textSizeIn(measures, width), comfortable)
    const worth = size < legible ? size : legible + 1 + (size - legible) * 0.6
    const screens = (measures.height * Math.min(1, width / measures.width)) / SCREEN_HEIGHT
    const crossings = measures.crossings() - this.natural.measures.crossings()
    const isTurned = variant !== undefined && otherDirections.includes(variant.source)
    const change = !variant ? 0 : isTurned ? COSTS.turning : COSTS.anyChange
    return (
      worth -
      change -
      screens * COSTS.screen -
      Math.max(0, this.#moreLines(layout)) * COSTS.twiceTheLines -
      Math.max(0, crossings) * COSTS.crossing
    )
  }
}

/** A treemap's labels grow with their tiles while its headings stay small, so larger text than this does not count. */
const MOST_FOR_TILES = 16
const SCREEN_HEIGHT = 800
/** What each is worth, in pixels of text. */
const COSTS = { anyChange: 0.15, turning: 0.4, screen: 0.3, twiceTheLines: 1.2, crossing: 0.08 }
