export { remarkMermaid as default } from '@mermaid-press/unified'
