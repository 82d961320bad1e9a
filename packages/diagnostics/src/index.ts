export { diagnose } from './diagnose.ts'
export { DiagramError } from './error.ts'
