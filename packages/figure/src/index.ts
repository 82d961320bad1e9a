export { contrastRatio, isDarkColor, luminance, over, type Rgba } from './contrast.ts'
export { type DiagramDescription, type DiagramOutline, describeDiagram, type OutlineLink } from './describe.ts'
export { isEnglishIn, NOT_PROSE_TAGS } from './language.ts'
export {
  ENLARGE_CLASS,
  ERROR_CLASS,
  FIGURE_CLASS,
  NARROW_CLASS,
  NARROW_WIDTH,
  PHONE_WIDTH,
  PICTURES_CLASS,
  PRINT_CLASS,
  VIEW_CLASS,
} from './markup.ts'
export { fontAwesomeStyles, missingIconWarning } from './missing.ts'
export { BACKDROPS, DARK_SELECTOR, isDarkTheme, LIGHT_SELECTOR, type Mode, onlyClass, schemeCss } from './modes.ts'
export { ownTheme, settingOf } from './own-settings.ts'
export { fromFrontMatter } from './source.ts'
export {
  BROWSER_DRAWN_CSS,
  CAPTION_CSS,
  ENLARGE_CSS,
  ERROR_CSS,
  FIGURE_CSS,
  NARROW_CSS,
  SMALLEST_WIDTH,
  TALLEST_IN_PRINT,
} from './styles.ts'
export { translationsFor } from './translations.ts'
export { mayNeedEnlarging, WIDTH_PROPERTY, type Widths, widthStyle } from './widths.ts'
export { commitOn, END_STATE, START_STATE } from './wording.ts'
