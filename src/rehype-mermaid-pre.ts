export { rehypeMermaidPre as default } from '@mermaid-press/rehype-mermaid-pre'
