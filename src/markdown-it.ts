export { markdownItMermaid as default } from '@mermaid-press/markdown-it'
