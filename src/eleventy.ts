// The second name is what `require` gives, for configurations in CommonJS.
export { eleventyMermaid as default, eleventyMermaid as 'module.exports' } from '@mermaid-press/eleventy'
