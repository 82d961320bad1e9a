export type Mode = 'light' | 'dark'

/** How the common site generators and CSS frameworks mark the reader's choice. */
export const DARK_SELECTOR = '[data-theme=dark],.dark,[data-md-color-scheme=slate],[data-bs-theme=dark]'
export const LIGHT_SELECTOR = '[data-theme=light],.light,[data-md-color-scheme=default],[data-bs-theme=light]'

/** What a theme is drawn on when the page's mode does not suit it, and what a page is assumed to look like. */
export const BACKDROPS: Record<Mode, string> = { light: '#ffffff', dark: '#1b1b1d' }

export const isDarkTheme = (mermaidTheme: string): boolean => mermaidTheme.includes('dark')
