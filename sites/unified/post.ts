import path from 'node:path'
import { readText } from '@mermaid-press/files'
import rehypeShiki from '@shikijs/rehype'
import type { Root } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import rehypeMermaid from 'mermaid-press/rehype'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { parseDocument } from 'yaml'

export interface Post {
  page: string
  title: string
  hasHeadline: boolean
  summary: string
  html: string
}

export function createPostReader(dist: string, cwd: string): (file: string, generated?: string) => Promise<Post> {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(remarkRehype)
    .use(rehypeMermaid, {
      render: process.env.MERMAID_PRESS_RENDER === 'client' ? 'client' : 'auto',
      assets: { dir: path.join(dist, 'assets'), url: 'assets' },
      theme: 'site',
      fit: 'responsive',
      viewer: true,
      iconPacks: ['logos', 'material-icon-theme'],
    })
    .use(rehypeShiki, {
      themes: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
      defaultColor: 'light-dark()',
      langs: [],
      lazy: true,
      fallbackLanguage: 'text',
    })
    .use(rehypeStringify)

  return async (file, generated) => {
    const value = generated ?? readText(file)
    const result = await processor.process({ cwd, path: path.relative(cwd, file), value })
    // The gallery is made of Mermaid's own examples, which nobody here could change on being told to.
    for (const message of generated ? [] : result.messages)
      console.warn(`${result.path}:${message.line}:${message.column}  ${message.reason}`)
    const { name } = path.parse(file)
    const tree = processor.parse(value)
    const headline = textOf(tree.children.find((node) => node.type === 'heading' && node.depth === 1))
    return {
      page: `${name}.html`,
      title: headline || frontMatterTitle(tree) || name,
      hasHeadline: headline !== '',
      summary: textOf(tree.children.find(({ type }) => type === 'paragraph')),
      html: String(result),
    }
  }
}

function frontMatterTitle({ children: [first] }: Root): string {
  return first?.type === 'yaml' ? String(parseDocument(first.value).get('title') ?? '') : ''
}
