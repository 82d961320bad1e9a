export { rehypeMermaid as default } from '@mermaid-press/markdown'
