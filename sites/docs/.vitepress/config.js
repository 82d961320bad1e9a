import { readFileSync } from 'node:fs'
import { withMermaid } from 'mermaid-press/vitepress'
import { defineConfig } from 'vitepress'

const SECTIONS = {
  Generators: 'astro docusaurus vitepress next eleventy mkdocs markdown-it markdown other-generators moving problems',
  Diagrams: 'options themes fit viewer configuration-files versions build-route client-route security',
  Tools: 'cli errors editor stream assist host',
  'Behind it': 'performance engine architecture',
}

const itemFor = (name) => ({
  text: /^# (.*)/.exec(readFileSync(`pages/docs/${name}.md`, 'utf8'))[1].replaceAll('`', ''),
  link: `/docs/${name}`,
})

/** The README is the home page here. A link to the repository's other files becomes plain text, as they are not here. */
function adaptLinks(md) {
  md.core.ruler.push('adapt-links', ({ tokens }) => {
    for (const { children } of tokens.filter(({ type }) => type === 'inline')) {
      for (const [index, token] of children.entries()) {
        if (token.type !== 'link_open') continue
        const href = token.attrGet('href')
        token.attrSet('href', href.replace('README.md', 'index.md'))
        if (/^(\w+:|#)|\.md(#|$)/.test(href)) continue
        const close = children.slice(index).find(({ type }) => type === 'link_close')
        for (const each of [token, close]) Object.assign(each, { type: 'text', content: '' })
      }
    }
  })
}

/** The docs are read on GitHub too, so headings get the anchors that they have there. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

export default withMermaid(
  defineConfig({
    title: 'mermaid-press',
    srcDir: 'pages',
    srcExclude: ['docs/pictures/*.md'],
    rewrites: { 'README.md': 'index.md' },
    markdown: {
      anchor: { slugify },
      config(md) {
        adaptLinks(md)
        // Vue would take `{{` in inline code for an expression.
        const inlineCode = md.renderer.rules.code_inline
        md.renderer.rules.code_inline = (...parts) => inlineCode(...parts).replace('<code', '<code v-pre')
      },
    },
    themeConfig: {
      search: { provider: 'local' },
      nav: [{ text: 'Contributing', link: '/CONTRIBUTING' }],
      sidebar: Object.entries(SECTIONS).map(([text, names]) => ({ text, items: names.split(' ').map(itemFor) })),
    },
  }),
  { theme: 'site', fit: 'responsive', viewer: true },
)
