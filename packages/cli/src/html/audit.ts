import { type Problem, readFence } from '@mermaid-press/host'
import { keyOf, type SourceFence, type Sources } from './sources.ts'

/** A value, a tag or a comment of Liquid, Nunjucks, Jinja or Hugo. */
const TEMPLATE_TAG = /\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}/gs
const RAW_TAG = /\{%-?\s*(end)?raw\s*-?%\}/g
/** A line that pymdownx.snippets replaces with a file. */
const SNIPPET = /^\s*-+8<-+ .*/gm

const NOT_DRAWN = {
  severity: 'warning',
  rule: 'fence',
  message: 'No page of the site shows this fence as a diagram',
  hint: 'Unless its page is left out of the site, have the generator keep the fence’s text and mark it with the class "mermaid"',
} as const

const changedBy = (tag: string) =>
  ({
    severity: 'warning',
    rule: 'template',
    message: `The generator’s template language replaced ${tag.replace(/\s+/g, ' ')}, so the diagram differs from this fence`,
    hint: 'If that is not meant, put the fence between {% raw %} and {% endraw %}. With Eleventy, use mermaid-press/eleventy',
  }) as const

/** Compares the diagrams that a site shows with the fences of its Markdown. */
export interface Audit {
  /** Takes the sources of a page's diagrams, and warns of those that a template language has changed. */
  notePage(page: string, diagrams: string[]): Problem[]
  /** Once all pages are noted, warns of the fences that none of them shows. */
  finish(): Problem[]
}

export function createAudit(sources: Sources): Audit {
  const expected = new Map(sources.diagrams.map((fence) => [fence, keysOf(fence)]))
  const known = new Set([...expected.values()].flat())
  const templated = sources.diagrams.filter(({ source }) => fixedParts(source).length > 1)
  const shown = new Set<string>()
  const isAmong = (fence: SourceFence, keys: Set<string>): boolean =>
    !!expected.get(fence)?.some((key) => keys.has(key))
  return {
    notePage(page, diagrams) {
      const keys = diagrams.map(keyOf)
      for (const key of keys) shown.add(key)
      const here = new Set(keys)
      const own = sources.of(page).filter(({ isMermaid }) => isMermaid)
      const missing = own.filter((fence) => !isAmong(fence, here))
      const unknown = keys.filter((key) => !known.has(key))
      // A page that has a diagram for each of its fences shows them all, whatever has been done to their text.
      const changed =
        own.length === keys.length
          ? missing
          : unknown.flatMap((key) => [...missing, ...templated].find((fence) => couldBecome(fence, key)) ?? [])
      for (const fence of changed) shown.add(fence.key)
      return changed.flatMap((fence) => {
        const [tag] = fence.source.match(TEMPLATE_TAG) ?? []
        return tag ? { ...changedBy(tag), ...placeOf(fence) } : []
      })
    },
    finish: () =>
      [...expected.keys()].flatMap((fence) => (isAmong(fence, shown) ? [] : { ...NOT_DRAWN, ...placeOf(fence) })),
  }
}

const placeOf = ({ page, line, column }: SourceFence) => ({ path: page.path, line, column })

/** What a page that shows the fence may hold. The figure of an earlier run has the text of its `file=`. */
function keysOf(fence: SourceFence): string[] {
  const keys = [fence.key, keyOf(fence.source.replace(RAW_TAG, ''))]
  try {
    return [...keys, keyOf(readFence(fence, fence.page).source)]
  } catch {
    // Wrong meta is reported when the fence is drawn.
    return keys
  }
}

const fixedParts = (source: string): string[] => source.replace(SNIPPET, '{{}}').split(TEMPLATE_TAG)

/** Whether the text around the fence's template tags is all there, in order. */
function couldBecome({ source }: SourceFence, key: string): boolean {
  const [first = '', ...rest] = fixedParts(source).map(keyOf)
  if (rest.length === 0 || !key.startsWith(first) || !key.endsWith(rest.at(-1) ?? '')) return false
  let from = first.length
  return rest.every((part) => {
    const at = key.indexOf(part, from)
    from = at + part.length
    return at >= 0
  })
}
