export { rehypeMermaidPre as default } from '@mermaid-press/unified'
