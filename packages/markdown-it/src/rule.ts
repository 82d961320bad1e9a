import type { Fence } from '@mermaid-press/host'

// The parts of markdown-it that are used, so that any version of it will do.
export interface Token {
  type: string
  info: string
  content: string
  map: [number, number] | null
  /** For VitePress's `<<<`: the file, and the name of a region in it. */
  src?: [file: string, region: string]
}

// biome-ignore lint/suspicious/noExplicitAny: only `any` suits the many declarations of markdown-it's rules.
type Rule = (tokens: any[], index: number, options: any, env: any, renderer: any) => string

export interface MarkdownIt {
  renderer: { rules: { fence?: Rule | undefined } }
}

/** VitePress and VuePress also take `mermaid{1}` and `mermaid:line-numbers`. */
const LANGUAGE = /^\s*mermaid(?=$|[\s{:[])/i

/** Of the files that `<<<` shows, only a whole diagram file is drawn. */
const isDiagram = ({ type, info, src }: Token): boolean =>
  type === 'fence' && LANGUAGE.test(info) && (!src || (/\.(mmd|mermaid)$/i.test(src[0]) && !src[1]))

export interface Document {
  /** Their lines count in the text that markdown-it was given. */
  fences: Fence[]
  /** Where each of them is in `tokens`. */
  indexes: number[]
  tokens: Token[]
  env: Record<string, unknown>
}

function documentOf(tokens: Token[], env: Document['env'] = {}): Document {
  const indexes = tokens.flatMap((token, index) => (isDiagram(token) ? index : []))
  const fences = indexes.map((index): Fence => {
    const { content, info, map, src } = tokens[index] as Token
    const meta = src ? `file=${JSON.stringify(src[0])}` : info.replace(LANGUAGE, '').trim()
    return { source: content.replace(/\n$/, ''), meta, line: (map?.[0] ?? 0) + 1, column: 1 }
  })
  return { fences, indexes, tokens, env }
}

/** Has `md` write what `replace` gives for each Mermaid fence. It is asked once for a document, for all of them. */
export function replaceFences(md: MarkdownIt, replace: (document: Document) => string[]): void {
  const { rules } = md.renderer
  const others = rules.fence as Rule
  const replacements = new WeakMap<Token, string>()
  rules.fence = (tokens: Token[], index, options, env, renderer) => {
    const token = tokens[index] as Token
    if (!isDiagram(token)) return others(tokens, index, options, env, renderer)
    if (!replacements.has(token)) {
      const document = documentOf(tokens, env)
      for (const [at, html] of replace(document).entries())
        replacements.set(tokens[document.indexes[at] ?? 0] as Token, html)
    }
    return `${replacements.get(token)}\n`
  }
}
