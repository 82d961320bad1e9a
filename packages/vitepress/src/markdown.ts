import { drawFences, type MarkdownIt, replaceFences, type Token } from '@mermaid-press/markdown-it'
import type { Site } from './site.ts'

/** A tab of a code group needs VitePress's class, and the first is the one on show. */
function classOf(tokens: Token[], index: number): string {
  const isGroup = ({ type }: Token): boolean => type.startsWith('container_code-group_')
  const start = tokens.slice(0, index).findLastIndex(isGroup)
  if (!tokens[start]?.type.endsWith('_open')) return ''
  const isFirst = !tokens.slice(start, index).some(({ type }) => type === 'fence')
  return ` class="vp-block${isFirst ? ' active' : ''}"`
}

/** Vue would take `{{` in a label for an expression, and drop an SVG's styles. It leaves what `v-html` gives alone. */
export function writePlaceholders(md: MarkdownIt, site: Site): void {
  replaceFences(md, (document) => {
    const { fences, indexes, tokens, env } = document
    // `createContentLoader` names no file, and its HTML is compiled no further.
    if (!env.path) return drawFences(site.press, document, undefined).figures
    const files = [env.realPath ?? env.path ?? [], env.includes ?? []].flat().map(String)
    return site
      .note({ fences, files })
      .map((placeholder, at) => `<div${classOf(tokens, indexes[at] ?? 0)} v-html="'${placeholder}'"></div>`)
  })
}
