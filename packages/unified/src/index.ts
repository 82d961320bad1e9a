export { rehypeMermaid } from './rehype.ts'
export { rehypeMermaidPre } from './rehype-pre.ts'
export { remarkMermaid } from './remark.ts'
