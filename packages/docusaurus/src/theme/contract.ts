export interface HeadTag {
  tagName: string
  attributes: Record<string, string>
  text?: string
}

export interface PreparedFigure {
  /** The source that the figure shows. */
  value: string
  /** The style and script that it needs. */
  head: HeadTag[]
  /** The figure; or, with `url`, an empty one of its size. */
  html: string
  /** Where the whole figure is, as a JSON string. */
  url?: string
  /** For each built drawing, what begins every id in it. */
  ids?: string[]
}

export interface Props {
  value: string
  /** Only a fence has it. */
  figure?: PreparedFigure
}
