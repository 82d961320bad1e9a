export { remarkMermaid, withMermaid } from '@mermaid-press/next'
