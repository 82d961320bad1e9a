export { FIGURE_CLASS, FIGURE_CSS, SMALLEST_SCALE, VIEW_CLASS } from './markup.ts'
export { BACKDROPS, DARK_SELECTOR, isDarkTheme, LIGHT_SELECTOR, type Mode } from './modes.ts'
