export type { Conversion, Generated, Graph, GraphConnection, GraphNode, Model, Repaired } from '@mermaid-press/assist'
export { toMermaid } from '@mermaid-press/assist'
export { convertImage, generate, repair } from '../packages/assist/src/tasks.ts'
