export type Mode = 'light' | 'dark'

/** How the common site generators and CSS frameworks mark the reader's choice. */
export const DARK_SELECTOR = '[data-theme=dark],.dark,[data-md-color-scheme=slate],[data-bs-theme=dark]'
export const LIGHT_SELECTOR = '[data-theme=light],.light,[data-md-color-scheme=default],[data-bs-theme=light]'

/** What a theme is drawn on when the page's mode does not suit it, and what a page is assumed to look like. */
export const BACKDROPS: Record<Mode, string> = { light: '#ffffff', dark: '#1b1b1d' }

export const isDarkTheme = (mermaidTheme: string): boolean => mermaidTheme.includes('dark')

/** Passes the site's switch down the page, for `color-scheme:var(--mermaid-press-scheme)`. */
export const schemeCss = (darkSelector: string): string =>
  `:where(${LIGHT_SELECTOR}){--mermaid-press-scheme:light}:where(${darkSelector}){--mermaid-press-scheme:dark}`

/** The class of what a built SVG shows in one mode only. */
export const onlyClass = (mode: Mode): string => `_${mode}`
