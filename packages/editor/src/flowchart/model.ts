/** A stretch of the source, in UTF-16 units. */
export interface Span {
  start: number
  end: number
}

/** A name or number that a statement refers to. */
export interface Word extends Span {
  value: string
}

export interface Label {
  /** What a reader sees. */
  text: string
  /** Whether it holds HTML, Markdown, icons or math, which `text` leaves out. */
  isFormatted: boolean
}

/** `[label]`, `(label)` and their like. */
export interface Body extends Span {
  shape: string
  label: Label & Span
}

/** `@{ shape: cloud }`. The span of a field is that of its value. */
export interface Data extends Span {
  fields: Map<string, Word>
}

/** One appearance of a node in a statement. */
export interface Mention extends Span {
  id: string
  body?: Body
  data?: Data
}

export type Stroke = 'normal' | 'dotted' | 'thick' | 'invisible'
export type Head = '' | '>' | 'x' | 'o'

export interface Line {
  stroke: Stroke
  head: Head
  isTwoWay: boolean
}

export interface Arrow extends Span, Line {
  /** The `e1@` before the arrow, outside its span. */
  name?: Word
  /** How many ranks it asks to span. */
  length: number
  label?: Label & Span
  /** Whether it is written `-- label -->`, not `-->|label|`. */
  isInline: boolean
}

/** `A & B --> C --> D`: an arrow between each two groups. */
export interface Chain extends Span {
  kind: 'chain'
  groups: Mention[][]
  arrows: Arrow[]
}

export type Statement =
  | Chain
  | (Span & { kind: 'style' | 'class' | 'click' | 'linkStyle'; targets: Word[] })
  | (Span & { kind: 'subgraph'; id?: string; title: string })
  | (Span & { kind: 'direction'; direction: Direction })
  | (Span & { kind: 'end' | 'other' | 'unread' })

export type Direction = 'TB' | 'BT' | 'LR' | 'RL'

export interface FlowNode {
  id: string
  label: Label
  shape: string
  /** An icon or an image takes the place of the shape. */
  isPicture: boolean
  parent?: string
  mentions: Mention[]
}

export interface Link extends Line {
  from: string
  to: string
  name?: string
  label: Label
  written: { chain: Chain; arrow: Arrow; from: Mention; to: Mention }
}

export interface Subgraph {
  id: string
  title: string
  direction?: Direction
  parent?: string
}

export interface Flowchart {
  source: string
  /** `flowchart LR` */
  header: Span
  direction: Direction
  /** Empty, at the end of the header, when no direction is written. */
  directionSpan: Span
  statements: Statement[]
  nodes: FlowNode[]
  /** In the order by which `linkStyle` counts. */
  links: Link[]
  subgraphs: Subgraph[]
  comments: string[]
  /** The first line that could not be read. It may hold links or open a subgraph, so no edit is safe. */
  unreadLine?: number
}
