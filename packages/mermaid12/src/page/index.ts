// Draws with the real Mermaid 12, or an older one, in a live page. The page gets Mermaid's own SVG.
export { drawInPage, type PageDrawing } from './draw.ts'
export { STAGE_CLASS } from './stage.ts'
