import { assetUrl, emit, loaderElements } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import { ERROR_CSS, FIGURE_CSS } from '@mermaid-press/figure'
import type { Element } from 'hast'
import { element, type Figure } from './figure.ts'
import { picturesCss } from './pictures.ts'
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
  // The loader's own styles cover all but pictures.
  if (figures.length === 0 || (has('client') && !has('file'))) return loader

  const { assets, output, darkSelector, client } = options
  const marks = { dataMermaidPress: 'figures', ...(client.nonce && { nonce: client.nonce }) }
  if (output === 'file' && assets) {
    const name = emit(assets.dir, 'figures', 'css', FIGURE_CSS + ERROR_CSS + picturesCss(darkSelector))
    return [element('link', { rel: ['stylesheet'], href: assetUrl(assets.url, name), ...marks }), ...loader]
  }
  return [element('style', marks, FIGURE_CSS + (has('error') ? ERROR_CSS : ''))]
}
