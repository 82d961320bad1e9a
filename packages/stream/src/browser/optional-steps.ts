export { OPTIONAL_STEPS } from '@mermaid-press/drawing'
