// A module of its own, so that it is fetched with the first wrong diagram.
export { diagnose } from '@mermaid-press/diagnostics'
