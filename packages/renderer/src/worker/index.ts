// What a worker's module is made of. Mermaid 12 has its own, in its own package.
export { watchHeap } from '../pool/heap.ts'
export type { WorkerSettings } from '../settings.ts'
export { loadResources } from './resources.ts'
export { drawInBrowser, serve } from './serve.ts'
