export { withMermaid } from './config.ts'
