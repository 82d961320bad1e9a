export { mermaid as default } from './integration.ts'
