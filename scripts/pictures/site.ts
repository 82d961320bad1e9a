import { fileURLToPath } from 'node:url'
import type { Page } from 'playwright-core'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import type { Options } from '../../src/index.ts'

const { default: mermaid }: typeof import('../../src/rehype.ts') = await import(
  new URL('../../dist/rehype.js', import.meta.url).href
)

export const inPictures = (name: string): string =>
  fileURLToPath(new URL(`../../docs/pictures/${name}`, import.meta.url))

/** Drawings on one page need different ids, which come from the `path`. */
export async function build(value: string, path: string, options: Options): Promise<string> {
  const processor = unified()
    .use(remarkParse)
    .use(remarkRehype)
    .use(mermaid, { ...options, cache: false })
    .use(rehypeStringify)
  return String(await processor.process({ value, path }))
}

/** Saves the page's `main` element as a picture. */
export async function photograph(page: Page, html: string, name: string): Promise<void> {
  await page.setContent(`<!doctype html>${html}`)
  await page.locator('main').screenshot({ path: inPictures(name), omitBackground: true })
}
