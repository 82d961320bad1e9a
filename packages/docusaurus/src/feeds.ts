import { readFile, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { LoadedPlugin } from '@docusaurus/types'
import { DomUtils, parseDocument } from 'htmlparser2'
import { replaceElements, withPictures } from './feed-pictures.ts'
import type { Site } from './site.ts'

interface Blog {
  options: { routeBasePath: string; feedOptions: { type?: string[] | null } }
  content: { blogPosts: { metadata: { frontMatter: { draft?: boolean; unlisted?: boolean } } }[] }
}
type Rewrite = (html: string) => Promise<string>

const FORMATS: Record<string, { name: string; end: string; rewrite(text: string, each: Rewrite): Promise<string> }> = {
  rss: { name: 'rss.xml', end: '</rss>', rewrite: (text, each) => rewriteXml(text, 'content:encoded', each) },
  atom: { name: 'atom.xml', end: '</feed>', rewrite: (text, each) => rewriteXml(text, 'content', each) },
  json: { name: 'feed.json', end: '\n}', rewrite: rewriteJson },
}

const PATIENCE_MILLISECONDS = 60_000

/** The blog copies each post's HTML into its feeds, but feed readers strip inline SVG. This links images instead. */
export async function showPicturesInFeeds(
  plugins: LoadedPlugin[],
  outDir: string,
  origin: string,
  site: Site,
): Promise<void> {
  const blogs = plugins.filter(({ name }) => name === 'docusaurus-plugin-content-blog') as unknown as Blog[]
  for (const { options: blog } of blogs.filter(hasFeedItems)) {
    for (const format of (blog.feedOptions.type ?? []).flatMap((type) => FORMATS[type] ?? [])) {
      const file = path.join(outDir, blog.routeBasePath, format.name)
      const text = await whenWritten(file, format.end)
      if (text) await writeFile(file, await format.rewrite(text, (html) => withPictures(html, origin, site)))
      else console.warn(`mermaid-press: ${file} did not appear, so its diagrams were not turned into images.`)
    }
  }
}

const hasFeedItems = ({ content }: Blog): boolean =>
  content.blogPosts.some(({ metadata: { frontMatter } }) => !frontMatter.draft && !frontMatter.unlisted)

/** All plugins' `postBuild` run at once, the blog's too, and no hook comes later. */
async function whenWritten(file: string, end: string): Promise<string | undefined> {
  for (let waited = 0; waited < PATIENCE_MILLISECONDS; waited += 50) {
    await sleep(50)
    const text = await readFile(file, 'utf8').catch(() => '')
    if (text.trimEnd().endsWith(end)) return text
  }
}

function rewriteXml(text: string, tagName: string, rewrite: Rewrite): Promise<string> {
  const feed = parseDocument(text, { xmlMode: true, withStartIndices: true, withEndIndices: true })
  return replaceElements(text, DomUtils.getElementsByTagName(tagName, feed), async (element) => {
    const html = await rewrite(DomUtils.textContent(element))
    const type = element.attribs.type ? ' type="html"' : ''
    return `<${tagName}${type}><![CDATA[${html.replaceAll(']]>', ']]]]><![CDATA[>')}]]></${tagName}>`
  })
}

async function rewriteJson(text: string, rewrite: Rewrite): Promise<string> {
  const feed: { items: { content_html?: string }[] } = JSON.parse(text)
  for (const item of feed.items) item.content_html &&= await rewrite(item.content_html)
  return JSON.stringify(feed, null, 4)
}
