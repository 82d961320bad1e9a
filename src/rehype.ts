export { rehypeMermaid as default } from '@mermaid-press/unified'
