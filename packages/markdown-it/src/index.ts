export { drawFences, markdownItMermaid } from './plugin.ts'
export { type MarkdownIt, replaceFences, type Token } from './rule.ts'
