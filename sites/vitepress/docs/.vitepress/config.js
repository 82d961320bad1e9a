import { withMermaid } from 'mermaid-press/vitepress'
import { defineConfig } from 'vitepress'

export default withMermaid(
  defineConfig({
    title: 'Ladle',
    description: 'A made-up service for ordering soup',
    base: '/ladle/',
    srcExclude: ['parts/**'],
    themeConfig: {
      search: { provider: 'local' },
      sidebar: [
        { text: 'Orders', link: '/orders' },
        { text: 'Running it', link: '/running' },
      ],
    },
  }),
  { theme: 'site', fit: 'responsive', viewer: true },
)
