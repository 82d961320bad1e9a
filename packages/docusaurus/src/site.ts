import { randomUUID } from 'node:crypto'
import { mkdir, writeFile } from 'node:fs/promises'
import path from 'node:path'
import type { LoadContext } from '@docusaurus/types'
import type { Press } from '@mermaid-press/host'

/** One locale of a site, under one reading of its options. */
export interface Site {
  press: Press
  /** With the hash router there is no HTML for each page, and maybe no server to fetch from. */
  isSinglePage: boolean
  /** What its pages say in `<html lang>`. */
  lang: string
  hasDiagrams: boolean
}

// The development server keeps its bundler when it makes the plugin anew, so the bundler looks the site up here.
const sites = new Map<string, Site>()

export function siteAt(siteDir: string): Site {
  const site = sites.get(siteDir)
  if (!site) throw new Error('mermaid-press: Docusaurus did not load the plugin’s content before using it.')
  return site
}

/**
 * `write-translations` and `write-heading-ids` ask for these without loading content, and get none: the second would
 * take the YAML file for Markdown and rewrite its comments. The list is a copy, because Docusaurus adds to it.
 */
export const filesToWatch = (siteDir: string): string[] => [...(sites.get(siteDir)?.press.options.files ?? [])]

/** The file that pages import, with a query, to get their figures. See `loader.ts`. */
export const figuresFile = ({ generatedFilesDir }: LoadContext): string =>
  path.join(generatedFilesDir, 'mermaid-press', 'figures.json')

export async function openSite(context: LoadContext, press: Press): Promise<void> {
  const previous = sites.get(context.siteDir)
  const isSinglePage = context.siteConfig.future.experimental_router === 'hash'
  const { currentLocale, localeConfigs } = context.i18n
  const lang = localeConfigs[currentLocale]?.htmlLang ?? currentLocale
  sites.set(context.siteDir, { press, isSinglePage, lang, hasDiagrams: false })
  // New content makes the bundler ask for all figures again. Only our own cache knows when a drawing is stale.
  await mkdir(path.dirname(figuresFile(context)), { recursive: true })
  await writeFile(figuresFile(context), JSON.stringify(randomUUID()))
  await previous?.press.close()
}
