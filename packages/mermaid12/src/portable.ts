// What needs no headless page, and so also serves where the real Mermaid 12, or an older one, draws in a browser.
export { configFor12, ownThemeConfigFor12 } from './config.ts'
export { describeDatabase, iconsOf } from './database.ts'
export { missingLayoutWarning } from './missing-layout.ts'
