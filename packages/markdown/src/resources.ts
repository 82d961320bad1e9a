import { assetUrl, emit, loaderElements } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import { CAPTION_CSS, ENLARGE_CSS, ERROR_CSS, FIGURE_CSS, mayNeedEnlarging, NARROW_CSS } from '@mermaid-press/figure'
import type { Element } from 'hast'
import { element, type Figure } from './figure.ts'
import { picturesCss, widthsCss } from './pictures.ts'
import { viewerElement } from './viewer.ts'

/** The style and script that these figures need. `clientSources` tell which icons the loader must carry. */
export function resourcesFor(figures: Figure[], clientSources: string[], options: ResolvedOptions): Element[] {
  const viewer = figures.some(({ hasViewer }) => hasViewer) ? [viewerElement(options)] : []
  return [...resourcesToShow(figures, clientSources, options), ...viewer]
}

function resourcesToShow(figures: Figure[], clientSources: string[], options: ResolvedOptions): Element[] {
  const has = (kind: Figure['kind']): boolean => figures.some((figure) => figure.kind === kind)
  const versions = figures.filter(({ kind }) => kind === 'client').map((each) => each.toHast().properties.dataVersion)
  const loader = has('client') ? loaderElements(options, clientSources, versions) : []
  // The loader's own styles cover all but built figures.
  if (!has('inline') && !has('file') && (has('client') || !has('error'))) return loader

  const { assets, output, darkSelector, client } = options
  const marks = { dataMermaidPress: 'figures', ...(client.nonce && { nonce: client.nonce }) }
  const widths = figures.flatMap((figure) => figure.widths ?? [])
  const css = [
    FIGURE_CSS,
    figures.some(({ hasCaption }) => hasCaption) ? CAPTION_CSS : '',
    widths.some(({ narrow }) => narrow) ? NARROW_CSS : '',
    widths.some(mayNeedEnlarging) ? ENLARGE_CSS : '',
    has('error') ? ERROR_CSS : '',
  ].join('')
  if (output === 'file' && assets) {
    const name = emit(assets.dir, 'figures', 'css', css + picturesCss(darkSelector) + widthsCss(widths))
    return [element('link', { rel: ['stylesheet'], href: assetUrl(assets.url, name), ...marks }), ...loader]
  }
  return [element('style', marks, css), ...loader]
}
