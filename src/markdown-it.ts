// The second name is what `require` gives, for configurations in CommonJS.
export { markdownItMermaid as default, markdownItMermaid as 'module.exports' } from '@mermaid-press/markdown-it'
