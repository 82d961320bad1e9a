export { default } from '@mermaid-press/astro'
