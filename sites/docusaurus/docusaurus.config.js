// @ts-check

/** @type {import('mermaid-press').Options} */
const mermaid = {
  render: process.env.MERMAID_PRESS_RENDER === 'client' ? 'client' : 'auto',
  theme: 'site',
  fit: 'responsive',
  viewer: true,
}

/** @type {import('@docusaurus/types').Config} */
export default {
  title: 'Ferry',
  url: 'https://example.org',
  baseUrl: '/ferry/',
  favicon: 'logo.svg',
  trailingSlash: true,
  future: { v4: true, faster: true },

  plugins: [['mermaid-press/docusaurus', mermaid]],

  presets: [
    [
      'classic',
      {
        blog: { blogTitle: 'Notes', feedOptions: { type: 'all' } },
        theme: { customCss: './src/site.css' },
      },
    ],
  ],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    navbar: {
      title: 'Ferry',
      logo: { src: 'logo.svg', alt: '' },
      items: [
        { to: 'docs/jobs/', label: 'Guide' },
        { to: 'blog/', label: 'Notes' },
      ],
    },
    footer: { copyright: 'Ferry is made up. This site is an example of mermaid-press in Docusaurus.' },
  },
}
