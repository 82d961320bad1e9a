// `pnpm pictures` draws the README's before and after: one post, built twice and shown on a phone in the dark.
import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { findChromium } from './find-browser.ts'

const FOLDER = new URL('../docs/pictures/', import.meta.url)
const { default: mermaid }: typeof import('../src/rehype.ts') = await import(
  new URL('../dist/rehype.js', import.meta.url).href
)
const fences = readFileSync(new URL('post.md', FOLDER), 'utf8').split(/(?<=```\n)\n/)

const SIDES = [
  ["Mermaid's own picture", { fit: false, contrast: false }],
  ['With mermaid-press', { fit: 'responsive' }],
] as const

let phones = ''
for (const [index, value] of fences.entries()) {
  for (const [title, options] of SIDES) {
    const processor = unified()
      .use(remarkParse)
      .use(remarkRehype)
      .use(mermaid, { ...options, cache: false })
      .use(rehypeStringify)
    phones += `<section><h2>${title}</h2>${await processor.process({ value, path: `${index} ${title}.md` })}</section>`
  }
}

const browser = await chromium.launch({ executablePath: findChromium() ?? '' })
const page = await browser.newPage({ viewport: { width: 1700, height: 600 } })
await page.setContent(`<!doctype html><html data-theme="dark"><style>
  main{display:inline-flex;gap:14px;color:#e3e3e3;font:20px Arial}
  section{width:358px;padding:0 16px;border-radius:22px;background:#1b1b1d}
  section:nth-child(3){margin-left:30px}
  h2{font:inherit;text-align:center}
  .mermaid-press-enlarge{visibility:hidden;height:0}
</style><main>${phones}</main>`)
await page.locator('main').screenshot({ path: new URL('phone.png', FOLDER).pathname, omitBackground: true })
await browser.close()
