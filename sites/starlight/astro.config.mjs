import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import mermaid from 'mermaid-press/astro'

export default defineConfig({
  integrations: [
    starlight({ title: 'Release handbook', sidebar: ['index', 'releasing', 'rolling-back'] }),
    mermaid({ theme: 'site', fit: 'responsive', viewer: true }),
  ],
})
