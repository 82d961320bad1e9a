export { withMermaid } from '@mermaid-press/vitepress'
