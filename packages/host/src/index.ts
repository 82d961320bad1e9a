// All that is exported here is public, as `mermaid-press/host`.
export type { Options } from '@mermaid-press/config'
export {
  type Diagram,
  type Fence,
  fenceOf,
  findFences,
  formatProblem,
  type Page as LoadedPage,
  type Problem,
  readDiagramFile,
  type WrittenFence,
} from '@mermaid-press/markdown'
export { type Middleware, serveAssets } from './assets.ts'
export { clientFigureHtml } from './client-figure.ts'
export type { DrawnPage } from './draw.ts'
export { applyEdits, type Edit, positionAt } from './edits.ts'
export { findBlocks, type HtmlCodeBlock } from './html/blocks.ts'
export type { DrawnImage, ImageSettings } from './image.ts'
export { type FenceInput, type Page, readFence } from './page.ts'
export { createPress } from './press.ts'
export type { ProblemLog } from './problems.ts'
export type { Press, PressOptions, PressSettings } from './types.ts'
