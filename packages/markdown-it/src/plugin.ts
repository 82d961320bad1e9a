import { existsSync } from 'node:fs'
import path from 'node:path'
import { createPress, type DrawnPage, type Options, type Press } from '@mermaid-press/host'
import { escapeUTF8 } from 'entities/escape'
import { type Document, type MarkdownIt, replaceFences } from './rule.ts'

/** Where the users of markdown-it say which file it is given: `path` and, for VuePress, `filePath`. */
function fileOf({ path: given, filePath }: Document['env']): string | undefined {
  const file = [filePath, given].find((each) => typeof each === 'string')
  return file ? path.resolve(file as string) : undefined
}

/** Stands for a page that is in no file. It has the fences at their lines, and the prose, which tells the language. */
function textOf({ fences, tokens }: Document): string {
  const lines: string[] = []
  for (const { type, content, map } of tokens)
    if (type === 'inline' && map) lines[map[0]] = content.replaceAll('\n', ' ')
  for (const { source, meta, line } of fences) {
    for (const [at, text] of [`\`\`\`mermaid ${meta}`, ...source.split('\n'), '```'].entries())
      lines[line - 1 + at] = text
  }
  return lines.join('\n')
}

/** Hexo and others run a template language over the HTML, where `{{`, `{%` and `{#` would start a tag. */
const withoutTemplateTags = (html: string): string =>
  html.replace(/<(style|script)\b.*?<\/\1>|\{(?=[{%#])/gs, (found, element) =>
    element ? found.replaceAll('{#', '{ #') : '&#123;',
  )

/** The HTML for each of a document's fences. The first figure brings what all need. */
export function drawFences(
  press: Press,
  document: Document,
  file: string | undefined,
): Pick<DrawnPage, 'figures' | 'problems'> {
  const page = { path: file, text: file && existsSync(file) ? undefined : textOf(document) }
  const { figures, head, problems } = press.drawSync(document.fences, page)
  return { figures: figures.map((figure, index) => (index === 0 ? head : '') + figure), problems }
}

/**
 * A markdown-it plugin that draws Mermaid fences. `md.render` then throws if a diagram has a mistake, unless `onError`
 * is `'warn'`.
 *
 * @example
 * import mermaid from 'mermaid-press/markdown-it'
 *
 * const md = new MarkdownIt().use(mermaid, { theme: 'site', fit: 'responsive' })
 */
export function markdownItMermaid(md: MarkdownIt, options?: Options): void {
  const press = createPress(options)
  replaceFences(md, (document) => {
    const file = fileOf(document.env)
    const { figures, problems } = drawFences(press, document, file)
    press.problems.report(file, problems)
    press.problems.failOnErrors()
    // VuePress compiles the HTML as a template of Vue's, which drops styles.
    return figures.map('filePathRelative' in document.env ? asVueHtml : withoutTemplateTags)
  })
}

function asVueHtml(html: string): string {
  return `<div v-html="${escapeUTF8(JSON.stringify(html))}"></div>`
}
