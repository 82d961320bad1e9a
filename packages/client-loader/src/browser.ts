// For code of ours that runs in a browser and draws diagrams itself.
export { type DrawnDetail, draw } from './draw/draw.ts'
export { DRAWN_EVENT } from './names.ts'
export type { Settings } from './runtime/settings.ts'
