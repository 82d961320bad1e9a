import type { Rect } from '@mermaid-press/graphics'
import type { Element } from '../dom/element.ts'

/** An element's border box, or one line's part of it. */
export interface BoxFragment extends Rect {
  kind: 'box'
  element: Element
}

/** Text of one style on one line. */
export interface TextFragment extends Rect {
  kind: 'text'
  element: Element
  text: string
  /** From `y`. */
  ascent: number
}

export type Fragment = BoxFragment | TextFragment

/** Something laid out, with its fragments in the order of painting, measured from its own top left corner. */
export interface Layout {
  width: number
  height: number
  fragments: Fragment[]
  firstBaseline: number | undefined
  lastBaseline: number | undefined
}

export const emptyLayout = (width: number): Layout => ({
  ...{ width, height: 0, fragments: [] },
  ...{ firstBaseline: undefined, lastBaseline: undefined },
})

/** Moves a child's fragments into its parent. */
export function place(parent: Layout, child: Layout, x: number, y: number): void {
  for (const fragment of child.fragments) {
    fragment.x += x
    fragment.y += y
    parent.fragments.push(fragment)
  }
  if (child.firstBaseline !== undefined) parent.firstBaseline ??= y + child.firstBaseline
  if (child.lastBaseline !== undefined) parent.lastBaseline = y + child.lastBaseline
}

/** The widths of something when it wraps wherever it can, and when it never does. */
export interface Widths {
  min: number
  max: number
}
