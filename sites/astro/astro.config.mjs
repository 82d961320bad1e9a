import mdx from '@astrojs/mdx'
import { defineConfig } from 'astro/config'
import mermaid from 'mermaid-press/astro'

export default defineConfig({
  integrations: [mdx(), mermaid({ config: 'mermaid-press.yml' })],
  markdown: { shikiConfig: { themes: { light: 'github-light', dark: 'github-dark' }, defaultColor: 'light-dark()' } },
})
