export { eleventyMermaid as default } from '@mermaid-press/eleventy'
