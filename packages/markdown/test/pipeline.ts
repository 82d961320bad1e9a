import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { rehypeMermaid, remarkMermaid } from '../../unified/src/index.ts'

export const PIPELINES = [
  [
    'rehype',
    (options) => unified().use(remarkParse).use(remarkRehype).use(rehypeMermaid, options).use(rehypeStringify),
  ],
  [
    'remark',
    (options) => unified().use(remarkParse).use(remarkMermaid, options).use(remarkRehype).use(rehypeStringify),
  ],
]

export const fence = (source, meta = '') => `\`\`\`mermaid ${meta}\n${source}\n\`\`\`\n\n`
