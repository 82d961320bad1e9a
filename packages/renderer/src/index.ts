export { type DiagramMessage, type Drawing, NeedsBrowserError } from '@mermaid-press/drawing'
export { backendFor } from './backend.ts'
export { evictAtExit } from './cache/evict.ts'
export { buildTime } from './clock.ts'
export { digest } from './digest.ts'
export {
  createRenderer,
  needsBrowserMessage,
  type Renderer,
  type RenderOptions,
  type RenderResult,
} from './renderer.ts'
export { engineSettings } from './settings.ts'
export { rendererFor, type SiteRenderer } from './site-renderer.ts'
