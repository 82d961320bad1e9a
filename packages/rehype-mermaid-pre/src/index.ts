export { findMermaidBlocks, type MermaidBlock } from './find.ts'
export { rehypeMermaidPre } from './plugin.ts'
export { isMermaidLanguage, writtenFences } from './written.ts'
