// Builds the blog into dist/. Given Markdown files, it builds those instead of its own posts and gallery.
import { cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { galleryMarkdown } from './gallery.ts'
import { indexPage, postPage } from './layout.ts'
import { createPostReader, type Post } from './post.ts'

const UNREADABLE: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Name the Markdown files in it.',
}

const here = import.meta.dirname
const dist = path.resolve(process.env.SITE_DIST ?? path.join(here, 'dist'))
const callerFolder = process.env.CALLER_CWD ?? process.cwd()

const given = process.argv.slice(2).map((name) => path.resolve(callerFolder, name))
const own = (await readdir(path.join(here, 'posts'))).filter((name) => name.endsWith('.md'))
const gallery = path.join(here, 'gallery.md')
const files = given.length > 0 ? given : [...own.map((name) => path.join(here, 'posts', name)), gallery]

await rm(dist, { recursive: true, force: true })
await mkdir(dist, { recursive: true })
await cp(path.join(here, 'style.css'), path.join(dist, 'style.css'))

const readPost = createPostReader(dist, callerFolder)
const posts: Post[] = []
for (const file of files) {
  const name = path.relative(callerFolder, file)
  try {
    const post = await readPost(file, file === gallery && given.length === 0 ? galleryMarkdown() : undefined)
    if (posts.some(({ page }) => page === post.page))
      throw new Error(`${name}: Another file is also ${post.page}. Rename one.`)
    posts.push(post)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    console.error(code in UNREADABLE ? `${name}: ${UNREADABLE[code]}` : message)
    process.exitCode = 1
  }
}

if (!process.exitCode) {
  const welcome = given.length === 0 ? await readPost(path.join(here, 'welcome.md')) : undefined
  await writeFile(path.join(dist, 'index.html'), indexPage(welcome, posts))
  for (const post of posts) await writeFile(path.join(dist, post.page), postPage(post))
  const first = given.length > 0 ? posts[0]?.page : undefined
  console.log(`The page is at ${pathToFileURL(path.join(dist, first ?? 'index.html'))}`)
  const usesClient = posts.some(({ html }) => html.includes('data-mermaid-press="loader"'))
  console.log(
    usesClient
      ? `Some diagrams are drawn in the browser. To see them, serve ${dist} over HTTP.`
      : 'Open it as it is: it needs no server.',
  )
}
