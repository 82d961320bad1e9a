import type { ViewerLabelOptions } from './viewer-labels.ts'

/** Mermaid's own configuration. A string that starts with `^` is JavaScript for the reader's browser. */
export type MermaidConfig = Record<string, unknown>

export interface ThemeSettings {
  /** The Mermaid theme or the preset to start from. */
  theme?: string
  /** Mermaid's theme variables, such as `primaryColor`. */
  themeVariables?: Record<string, unknown>
  /** CSS rules for the diagram's parts. Only Mermaid 12 draws them. */
  themeCSS?: string
  /** Mermaid's style of drawing. */
  look?: 'classic' | 'neo' | 'handDrawn'
  /** Mermaid's layout algorithm, such as `'elk'`. */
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

/** A cache of your own, such as Redis. Keys and values are strings. */
export interface CacheStore {
  get(key: string): string | undefined | null | Promise<string | undefined | null>
  set(key: string, value: string): unknown
}

/** Which Mermaid draws a diagram. */
export type MermaidVersion = 'auto' | 13 | 12

/** The options of every plugin and of `createRenderer`. All are optional. */
export interface Options {
  /**
   * Where diagrams are drawn: `'build'` while the site is built, or `'client'` in the reader's browser.
   * `'auto'` builds every diagram except those that need the reader's browser, such as one with a click callback.
   *
   * @default 'auto'
   */
  render?: 'auto' | 'build' | 'client'
  /**
   * What draws at build time. `'browser'` uses Chromium through `@mermaid-js/mermaid-cli`, which you must install.
   * It is much slower, and is only for HTML labels that need a real browser.
   *
   * @default 'node'
   */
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
  /**
   * The colours. Give `'site'` to take them from the page, the name of a preset or of a Mermaid theme, your own
   * settings, or `{ light, dark }` with one of those for each mode.
   *
   * @default Mermaid's `default` theme in light mode, and its `dark` theme in dark mode
   * @example
   * mermaid({ theme: { light: 'forest', dark: 'matter' } })
   */
  theme?: Theme | { light?: Theme; dark?: Theme }
  /**
   * The CSS selector by which the site marks dark mode. Set it only if diagrams do not follow the site's switch.
   *
   * @default the selectors that common generators use
   * @example
   * mermaid({ darkSelector: 'html.night' })
   */
  darkSelector?: string
  /**
   * Mermaid's own configuration, for every diagram of the site. A diagram's front matter wins over it.
   *
   * @default {}
   * @example
   * mermaid({ mermaid: { flowchart: { curve: 'basis' } } })
   */
  mermaid?: MermaidConfig
  /**
   * The path of a YAML file with these options, or of a `mkdocs.yml`. Options that are given directly win over it.
   *
   * @default no file
   * @example
   * mermaid({ config: 'mermaid-press.yml' })
   */
  config?: string
  /**
   * Sets labels in the site's own font. Its files are used only to measure the labels, so the page must load it.
   *
   * @default Arial, or a font with the same widths
   * @example
   * mermaid({ font: { family: 'Inter', files: ['fonts/inter.woff2'] } })
   */
  font?: { family: string; files: string[] }
  /**
   * The Iconify packs that diagrams may take icons from, as the names of installed packs or as their data.
   *
   * @default []
   * @example
   * mermaid({ iconPacks: ['logos'] }) // after npm install @iconify-json/logos
   */
  iconPacks?: (string | IconPackData)[]
  /**
   * Keeps lines out of labels, and adjusts colours that would be hard to read or would glare in dark mode.
   * Turn it off to keep Mermaid's own colours.
   *
   * @default true
   */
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
  /**
   * `'inline'` puts each SVG in the page. `'file'` writes SVG files to `assets` and links them, which suits feeds and
   * strict content security policies.
   *
   * @default 'inline'
   */
  output?: 'inline' | 'file'
  /**
   * Adds zoom, full screen, copy and download to each diagram. It puts a small script in the page.
   *
   * @default false
   */
  viewer?: boolean
  /**
   * The viewer's words, to translate them for every page or for the pages of one language.
   *
   * @default English
   * @example
   * mermaid({ viewerLabels: { de: { zoomIn: 'Vergrößern' } } })
   */
  viewerLabels?: ViewerLabelOptions
  /**
   * What a wrong diagram does. `'fail'` stops the build. `'warn'` prints the mistake, shows it in the diagram's place
   * and goes on.
   *
   * @default 'fail'
   */
  onError?: 'fail' | 'warn'
  /**
   * Where drawings are kept between builds: a folder, a store that several machines can share, or `false`.
   *
   * @default 'node_modules/.cache/mermaid-press'
   */
  cache?: string | CacheStore | false
  /**
   * The size, time and memory that one diagram may take at build time. Raise them for a very large diagram.
   *
   * @default { shapes: 1500, seconds: 60, megabytes: 1024 }
   */
  limits?: { shapes?: number; seconds?: number; megabytes?: number }
  /**
   * The folder that scripts and SVG files are written to, and the URL at which the site serves it. Without it, scripts
   * are put in the page, and the reader's browser takes Mermaid from a CDN.
   *
   * @default set by the generator's plugin, if there is one
   * @example
   * mermaid({ assets: { dir: 'public/diagrams', url: '/diagrams' } })
   */
  assets?: { dir: string; url: string }
  /**
   * `url` or `version` names another Mermaid, which then draws every diagram in the reader's browser. `nonce` is put on
   * our scripts and styles, for a content security policy.
   *
   * @default {}
   */
  client?: { url?: string; version?: string; nonce?: string }
}
