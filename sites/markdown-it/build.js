// Turns each Markdown file of pages/ into an HTML file in dist/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import MarkdownIt from 'markdown-it'
import mermaid from 'mermaid-press/markdown-it'

const md = new MarkdownIt().use(mermaid, {
  theme: 'site',
  fit: 'responsive',
  viewer: true,
  assets: { dir: 'dist/assets', url: 'assets' },
})
const layout = readFileSync('layout.html', 'utf8')

mkdirSync('dist', { recursive: true })
for (const name of readdirSync('pages')) {
  const path = `pages/${name}`
  const content = md.render(readFileSync(path, 'utf8'), { path })
  writeFileSync(
    `dist/${name.replace(/md$/, 'html')}`,
    layout.replace('<!-- content -->', () => content),
  )
}
