export { diagnose } from './diagnose.ts'
export { DiagramError } from './error.ts'
export { type Fix, fixDiagram } from './fix.ts'
export type { Parse } from './probe.ts'
