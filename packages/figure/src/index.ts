export { contrastRatio, isDarkColor, luminance, MINIMUM_CONTRAST, over, type Rgba, readableOn } from './contrast.ts'
export { type DiagramDescription, type DiagramOutline, describeDiagram, type OutlineLink } from './describe.ts'
export {
  ERROR_CLASS,
  ERROR_CSS,
  FIGURE_CLASS,
  FIGURE_CSS,
  NARROW_WIDTH,
  PHONE_WIDTH,
  SMALLEST_SCALE,
  VIEW_CLASS,
} from './markup.ts'
export { missingIconWarning } from './missing.ts'
export { BACKDROPS, DARK_SELECTOR, isDarkTheme, LIGHT_SELECTOR, type Mode, onlyClass, schemeCss } from './modes.ts'
export { ownTheme, settingOf } from './own-settings.ts'
