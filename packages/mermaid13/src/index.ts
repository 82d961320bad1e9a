export { createMermaid13Engine, type Mermaid13Engine, type Mermaid13Settings } from './engine.ts'
export { type Fonts, pageFonts } from './fonts.ts'
export type { Typeset } from './math.ts'
export type { Text } from './text.ts'
