// Builds the site into dist/, or into the folder given as an argument.
import { cp, readFile, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { build } from 'esbuild'
import clientLoader from 'mermaid-press/client-loader'
import rehypeMermaidPre from 'mermaid-press/rehype-mermaid-pre'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'

const here = (name: string): string => path.join(import.meta.dirname, name)
const out = path.resolve(process.argv[2] ?? here('dist'))

const content = await unified()
  .use(remarkParse)
  .use(remarkRehype)
  .use(rehypeMermaidPre)
  .use(clientLoader, { config: here('mermaid-press.yml'), assets: { dir: path.join(out, 'assets'), url: 'assets' } })
  .use(rehypeStringify)
  .process(await readFile(here('page.md')))

const template = await readFile(here('template.html'), 'utf8')
await cp(here('public'), out, { recursive: true })
await writeFile(
  path.join(out, 'index.html'),
  template.replace('<!-- content -->', () => String(content)),
)

// The second page, stream.html, goes through a bundler as an application would.
await build({
  entryPoints: [here('replay.js')],
  outdir: path.join(out, 'replay'),
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  logLevel: 'error',
  loader: { '.md': 'text', '.woff2': 'file' },
})
console.log(`Built ${out}. Serve that folder over HTTP: browsers do not load modules from file: URLs.`)
