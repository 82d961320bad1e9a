import type { MermaidConfig } from '@mermaid-press/config/portable'
import type { DiagramDescription, Mode } from '@mermaid-press/figure'
import type { Picture } from './item.ts'
import type { PageColors } from './page-colors/table.ts'

/** Turns a diagram's source into pictures. It knows nothing of pages, and takes one diagram at a time. */
export interface Engine {
  /** A wrong diagram rejects, here or in `draw`, with a `DiagramError` or with what Mermaid threw. */
  open(source: string, options: OpenOptions): Promise<OpenDiagram>
}

export interface OpenOptions {
  /** What the diagram's clock says, in milliseconds. */
  now: number
  /**
   * Set under `mermaidVersion: 'auto'`, where two engines share a site. Mermaid 13 then rejects with a
   * `NeedsMermaid12Error` in place of leaving something out, and Mermaid 12 takes the default colours of 13.
   */
  isAuto: boolean
  /** Whether the name and the description may hold English words. Without it, the diagram's own labels decide. */
  isEnglish?: boolean | undefined
}

export interface OpenDiagram {
  draw(mode: Mode, variant?: Variant): Promise<Picture>
  /** Mermaid's name for the kind of diagram. It is known once the diagram has been drawn. */
  type(): string
  /** What the diagram's author has set, and then the site. */
  givenSettings: GivenSettings
  /** What the drawings so far have shown. */
  report(): DiagramReport
  /** Set if its pictures hold stand-ins for colours that follow the page. */
  colors?: PageColors | undefined
  /** Changes those stand-ins back. */
  bindColors?: ((picture: Picture, mode: Mode, isOnlyMode: boolean) => void) | undefined
}

export type GivenSettings = [own: MermaidConfig, ...site: MermaidConfig[]]

/** Another way to lay the same diagram out. */
export interface Variant {
  /** It may differ in its direction. */
  source: string
  /** These go over the site's, and hold none of the keys that were given. */
  settings: MermaidConfig
}

export interface DiagramReport extends DiagramDescription {
  /** Mermaid's name for the kind of diagram. */
  type: string
  /** Such as `13.0.0`. */
  mermaidVersion: string
  messages: DiagramMessage[]
  /** Whether another `now` could give another drawing. */
  readsClock: boolean
}

/** Something that the writer should know about a diagram that was drawn. */
export interface DiagramMessage {
  severity: 'warning' | 'info'
  /** Names the kind of a note, for tools that filter messages. */
  rule?: 'version' | 'fit'
  message: string
  /** Both count from 1 in the diagram's source. They are absent where the message is about the whole diagram. */
  line?: number | undefined
  column?: number | undefined
  /** Set if the cause lies in the site's options, so that a host says it once and not for every diagram. */
  isAboutSite?: boolean | undefined
}

/** The site's settings for Mermaid, with no carets left. */
export interface ThemedConfig {
  /** A diagram that names its own theme gets `shared` alone. */
  mermaid: Record<Mode | 'shared', MermaidConfig>
  /** The colour to draw on, in a mode whose theme was made for the other one. */
  backdrop: Partial<Record<Mode, string>>
}

/** The diagram holds something that only the reader's browser can do. The message says what. */
export class NeedsBrowserError extends Error {}

/** The diagram asks for something that only Mermaid 12 draws. */
export class NeedsMermaid12Error extends Error {
  /** One for each cause, to tell the writer once Mermaid 12 has drawn it. */
  readonly notes: DiagramMessage[]

  constructor(notes: DiagramMessage[]) {
    super(notes.map(({ message }) => message).join(' '))
    this.notes = notes
  }
}
