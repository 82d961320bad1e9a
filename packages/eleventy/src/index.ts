export { eleventyMermaid } from './plugin.ts'
