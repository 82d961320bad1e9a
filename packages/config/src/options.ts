import type { ViewerLabelOptions } from './viewer-labels.ts'

/** Mermaid's own configuration. A string that starts with `^` is JavaScript for the reader's browser. */
export type MermaidConfig = Record<string, unknown>

export interface ThemeSettings {
  /** The Mermaid theme or the preset to start from. */
  theme?: string
  themeVariables?: Record<string, unknown>
  themeCSS?: string
  look?: 'classic' | 'neo' | 'handDrawn'
  layout?: string
}

/** A Mermaid theme's name, a preset's name, or settings of your own. */
export type Theme = string | ThemeSettings

/** An Iconify pack, in the form of the `icons.json` of an `@iconify-json/*` package. */
export interface IconPackData {
  prefix: string
  icons: Record<string, { body: string; width?: number; height?: number }>
  width?: number
  height?: number
}

export interface CacheStore {
  get(key: string): string | undefined | null | Promise<string | undefined | null>
  set(key: string, value: string): unknown
}

/** Which Mermaid draws a diagram. */
export type MermaidVersion = 'auto' | 13 | 12

export interface Options {
  /** Where diagrams are drawn. `'auto'` builds all but those that need the reader's browser. */
  render?: 'auto' | 'build' | 'client'
  /** `'browser'` builds through `@mermaid-js/mermaid-cli`, for what only a real browser lays out. */
  engine?: 'node' | 'browser'
  /**
   * Which Mermaid draws. `'auto'` uses 13, and 12 for a diagram that needs what only 12 has, such as ELK, the
   * hand-drawn look or `themeCSS`. Set `12` to keep the pictures of Mermaid 12, or `13` never to load it.
   *
   * @default 'auto'
   * @example
   * mermaid({ mermaidVersion: 12 })
   */
  mermaidVersion?: MermaidVersion
  /** One theme for both modes, or one for each. A preset brings its own pair, and `'site'` takes the page's colours. */
  theme?: Theme | { light?: Theme; dark?: Theme }
  /** Set this when the site marks dark mode in a way of its own. */
  darkSelector?: string
  /** Mermaid's own configuration, for every diagram of the site. */
  mermaid?: MermaidConfig
  /** A YAML file with these options, or a `mkdocs.yml`. Options given directly win. */
  config?: string
  /** Set labels in the site's own font, measured from its files. */
  font?: { family: string; files: string[] }
  /** Iconify packs that diagrams may take icons from: installed names, or data. */
  iconPacks?: (string | IconPackData)[]
  /** Turn this off to keep label colours even where dark mode makes them unreadable. */
  contrast?: boolean
  /**
   * Lays a diagram out more tightly when it would be too wide for the text column.
   * `'responsive'` adds a second drawing for phones, which may run in another direction.
   *
   * @default 'column' in pages, false in createRenderer and the `render` command
   * @example
   * mermaid({ fit: 'responsive', columnWidth: 800 })
   */
  fit?: 'column' | 'responsive' | false
  /**
   * The width of the site's text column in pixels, which `fit` aims for.
   *
   * @default 720
   */
  columnWidth?: number
  /** `'file'` writes SVG files and links them, for feeds and strict content security policies. */
  output?: 'inline' | 'file'
  /** Add zoom, full screen, copy and download. */
  viewer?: boolean
  /** The viewer's words, to translate them: `{ zoomIn: '…' }`, or `{ de: { zoomIn: '…' } }` for one language. */
  viewerLabels?: ViewerLabelOptions
  /** `'warn'` shows the error in the diagram's place and goes on. */
  onError?: 'fail' | 'warn'
  /** A folder, a store that several machines can share, or `false`. */
  cache?: string | CacheStore | false
  /** Raise these for a diagram that is larger, or needs more time or memory to draw. */
  limits?: { shapes?: number; seconds?: number; megabytes?: number }
  /** Where emitted files go and where they are served. Without it, Mermaid comes from a CDN. */
  assets?: { dir: string; url: string }
  /** Another Mermaid for the client route, and a nonce for a content security policy. */
  client?: { url?: string; version?: string; nonce?: string }
}
