export { remarkMermaid as default } from '@mermaid-press/markdown'
