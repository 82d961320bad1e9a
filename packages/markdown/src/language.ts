import { type ResolvedOptions, VIEWER_LABELS } from '@mermaid-press/config'
import { isEnglishIn, translationsFor } from '@mermaid-press/figure'
import type { Page } from './fence.ts'

export interface Language {
  lang?: string | undefined
  /** Undefined if the page does not tell. */
  isEnglish: boolean | undefined
}

const FRONT_MATTER = /^\uFEFF?---\r?\n(.*?)\n---/s
/** Code, tags and addresses look English on any page. This only takes a sample, so it need not be exact. */
const NOT_PROSE = /(`{3,}|~{3,}).*?(\1|$)|`[^`\n]*`|<[^<>\n]*>|\]\([^()\n]*\)|https?:\S+|\nimport [^\n]*/gs

/** The page's own `lang` comes first, then what its host knows, and then its prose. */
export async function languageOf({ text, lang: hosts, prose }: Page): Promise<Language> {
  const [whole = '', frontMatter = ''] = FRONT_MATTER.exec(text) ?? []
  const lang = (await langIn(frontMatter)) || hosts
  const sample = lang ? '' : (prose ?? text.slice(whole.length).replace(NOT_PROSE, ' '))
  return { lang, isEnglish: isEnglishIn({ lang, text: sample }) }
}

async function langIn(frontMatter: string): Promise<string | undefined> {
  // Few pages have it, and the parser takes time to load.
  if (!frontMatter.includes('lang')) return undefined
  const lang = (await import('yaml')).parseDocument(frontMatter).get('lang')
  return typeof lang === 'string' ? lang : undefined
}

/** The name of the control that enlarges a drawing: the site's words for it, or else ones that suit the page. */
export function enlargeLabel(
  { lang, isEnglish }: Language,
  { labels, translations }: ResolvedOptions['viewerLabels'],
): string {
  const translated = translationsFor(lang, translations).findLast(({ actualSize }) => actualSize)?.actualSize
  const isOurs = labels.actualSize === VIEWER_LABELS.actualSize
  return translated ?? (isOurs && !isEnglish ? '1:1' : labels.actualSize)
}
