export interface MermaidDiagramProps {
  /**
   * The diagram's source.
   *
   * @default the component's children
   */
  source?: string | undefined
  /** A caption for the diagram. By default there is none. */
  title?: string | undefined
  /** The name that a screen reader gives the diagram. By default, it is taken from the diagram itself. */
  alt?: string | undefined
  /**
   * Where this diagram is drawn: `'build'` while the site is built, or `'client'` in the reader's browser. `'auto'`
   * builds it unless it needs the browser. On a page that is rendered on demand, the browser always draws it.
   *
   * @default the integration's `render` option
   */
  render?: 'auto' | 'build' | 'client' | undefined
  /**
   * Lays this diagram out more tightly if it is too wide for the text column. `'responsive'` adds a drawing for phones.
   *
   * @default the integration's `fit` option
   */
  fit?: 'column' | 'responsive' | false | undefined
  /**
   * Adds controls to zoom, copy and download this diagram, and to show it in full screen.
   *
   * @default the integration's `viewer` option
   */
  viewer?: boolean | undefined
}

export interface MermaidWrapperProps {
  /**
   * The HTML that holds the diagrams. It is not sanitised, so pass only HTML that you trust.
   *
   * @default the component's children
   */
  html?: string | undefined
}

export interface ContentEnhancerProps extends MermaidWrapperProps {
  /**
   * Draws the Mermaid blocks. With `false`, they stay code.
   *
   * @default true
   */
  diagrams?: boolean | undefined
  /**
   * Shows the name of the language above each code block.
   *
   * @default true
   */
  languageLabel?: boolean | undefined
  /**
   * Adds a copy button to each code block. With `false`, the script for the button is left out too.
   *
   * @default true
   */
  copyButton?: boolean | undefined
}
