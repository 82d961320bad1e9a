import type { Mode } from '@mermaid-press/figure'
import type { Matrix, Rect } from '@mermaid-press/graphics'

export type Declarations = Record<string, string>

/**
 * An element of the finished SVG. Items are built from what Mermaid's elements mean, never copied from them,
 * so whatever the finishing does not know has no way through: that is the allow-list.
 */
export interface Item {
  tag: string
  /** Numbers are rounded when written. */
  attributes: Record<string, string | number>
  /** Computed values, so that nothing is inherited from a group. */
  style: Declarations
  children: Item[]
  matrix?: Matrix | undefined
  /** The markers, gradients, filters and clips that it refers to, by property. */
  uses?: Record<string, Item>
  /** For a run of text: its characters, and where they are. */
  text?: string
  box?: Rect
  /** For a group: what the browser shows while the pointer rests on it. */
  tooltip?: string
  /** For a group: set if it is a node or a link, which a site's CSS and the viewer can find. */
  part?: Part | undefined
  /** For a group: set if it is an icon or a formula, whose shapes are no part of the diagram's structure. */
  isArtwork?: boolean
  /** For a line of text: set if it labels a tick of an axis. */
  isTick?: boolean
  /** For a line of text: set if its label is written from the right. */
  isRightToLeft?: boolean
  /** The inside of its animation's `@keyframes`. */
  keyframes?: string | undefined
  /** The values that a browser works out: those that follow the page, and once the modes are folded, the mode. */
  switching?: Declarations
  /** Once the modes are folded: set if only one has this item. */
  only?: Mode
}

export interface Part {
  /** A link's label has the id of its link. */
  id: string | undefined
  /** Only those that the author gave it. */
  classes: string[]
  /** For a link: the ids of the nodes at its ends. */
  from?: string | undefined
  to?: string | undefined
}

export const item = (tag: string, parts: Partial<Item> = {}): Item => ({
  tag,
  attributes: {},
  style: {},
  children: [],
  ...parts,
})

/** One mode of a diagram. */
export interface Picture {
  viewBox: Rect
  items: Item[]
  backdrop: string | undefined
  /** The CSS variables that its items' colours use. */
  variables?: Declarations | undefined
  /** Whether it is meant to be seen outside its view box too. */
  overflows: boolean
}
