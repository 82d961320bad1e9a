import type { ResolvedViewerLabels, ViewerLabels } from '@mermaid-press/config'
import { translationsFor } from '@mermaid-press/figure'

export interface ViewerSettings extends ResolvedViewerLabels {
  darkSelector: string
}

/** The labels for the language that an element is in: `pt-br` over `pt` over the site's own. */
export function labelsFor(element: Element, { labels, translations }: ViewerSettings): ViewerLabels {
  const lang = element.closest('[lang]')?.getAttribute('lang')
  return Object.assign({}, labels, ...translationsFor(lang, translations))
}
