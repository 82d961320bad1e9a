import { type Options, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import type { Element, Properties } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { assetUrl, emit } from './assets.ts'
import { drawCode, loaderCode, toJson } from './code.ts'
import { inlineIconPacks } from './icons.ts'
import { emitMermaids, majorsFor } from './mermaids.ts'
import { browserBundle } from './shipped.ts'
import { LOADER_CSS } from './styles.ts'

/** With the loader on its own, nothing is built, so a `theme` caret must run and not be taken as a pair. */
export const resolveForLoader = (options: Options): ResolvedOptions =>
  resolveOptions(options, { defaults: { render: 'client' } })

/**
 * Returns the loader as HTML for a template's `<head>`. The loader is a small script that draws the page's diagrams in
 * the reader's browser. It fetches Mermaid only when a diagram appears.
 *
 * @example
 * const head = loaderScript({ assets: { dir: 'public/assets', url: '/assets' } })
 */
export function loaderScript(options: Options = {}): string {
  return toHtml(loaderElements(resolveForLoader(options)))
}

/**
 * What a page with diagrams gets: first the styles, which belong before the diagrams, then the scripts.
 * With `assets`, the files are put in place. Without, the page's `sources` tell which icons to inline.
 * `versions` are the `data-version` of its figures, which may ask for a Mermaid that the site does not otherwise use.
 */
export function loaderElements(resolved: ResolvedOptions, sources?: string[], versions: unknown[] = []): Element[] {
  const { assets, client } = resolved
  const element = (tagName: string, role: string, properties: Properties, text?: string): Element => ({
    type: 'element',
    tagName,
    properties: { ...properties, dataMermaidPress: role, ...(client.nonce && { nonce: client.nonce }) },
    children: text ? [{ type: 'text', value: text }] : [],
  })

  const majors = majorsFor(resolved, versions)

  if (assets) {
    emitMermaids(resolved, majors, assets.dir)
    const folder = assetUrl(assets.url, '')
    return [
      element('link', 'styles', { rel: ['stylesheet'], href: folder + emit(assets.dir, 'loader', 'css', LOADER_CSS) }),
      element('script', 'loader', {
        type: 'module',
        src: folder + emit(assets.dir, 'loader', 'js', loaderCode(resolved)),
      }),
    ]
  }
  const icons = inlineIconPacks(resolved, sources)
  return [
    element('style', 'styles', {}, LOADER_CSS),
    element('script', 'loader', { type: 'module' }, loaderCode(resolved)),
    element('script', 'draw', { type: 'module' }, drawCode(resolved)),
    element('script', 'optional-steps', { type: 'module' }, browserBundle('optional-steps')),
    ...majors.map((major) => element('script', `draw-${major}`, { type: 'module' }, browserBundle(`draw-${major}`))),
    ...(Object.keys(icons).length > 0 ? [element('script', 'icons', { type: 'application/json' }, toJson(icons))] : []),
  ]
}
