export { withMermaid } from './config.ts'
export { remarkMermaid } from './remark.ts'
