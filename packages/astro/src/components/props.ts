export interface MermaidDiagramProps {
  /** The diagram. Without it, the component's content is the source. */
  source?: string | undefined
  /** A caption. */
  title?: string | undefined
  /** The diagram's name for screen readers. */
  alt?: string | undefined
  /** This diagram's route, in place of the site's. */
  render?: 'auto' | 'build' | 'client' | undefined
  /** How this diagram is fitted to the column, in place of the site's setting. */
  fit?: 'column' | 'responsive' | false | undefined
  /** Zoom, full screen, copy and download, in place of the site's setting. */
  viewer?: boolean | undefined
}

export interface MermaidWrapperProps {
  /** HTML that you trust: it is not sanitised. Without it, the component's content is taken. */
  html?: string | undefined
}

export interface ContentEnhancerProps extends MermaidWrapperProps {
  /** `false` leaves Mermaid blocks as code. */
  diagrams?: boolean | undefined
  /** `false` shows no language above a code block. */
  languageLabel?: boolean | undefined
  /** `false` adds no copy button, and so no script. */
  copyButton?: boolean | undefined
}
