export { rehypeMermaid } from './rehype.ts'
export { remarkMermaid } from './remark.ts'
