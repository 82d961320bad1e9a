export { isFlowchart } from '../flowchart/index.ts'
export { Canvas } from './Canvas.tsx'
export type { Positions } from './geometry.ts'
