import { HtmlBasePlugin } from '@11ty/eleventy'
import { feedPlugin } from '@11ty/eleventy-plugin-rss'
import syntaxHighlight from '@11ty/eleventy-plugin-syntaxhighlight'
import mermaid from 'mermaid-press/eleventy'

export default function configure(eleventyConfig) {
  eleventyConfig.addPlugin(mermaid, { theme: 'site', fit: 'responsive', viewer: true })
  eleventyConfig.addPlugin(syntaxHighlight)
  eleventyConfig.addPlugin(HtmlBasePlugin)
  eleventyConfig.addPlugin(feedPlugin, {
    type: 'atom',
    outputPath: '/feed.xml',
    collection: { name: 'posts' },
    metadata: { title: 'Ladle', base: 'https://example.org/', language: 'en', author: { name: 'Ladle' } },
  })
}

export const config = { dir: { input: 'content' }, pathPrefix: '/ladle/' }
