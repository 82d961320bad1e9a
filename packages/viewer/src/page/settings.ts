import type { ResolvedViewerLabels, ViewerLabels } from '@mermaid-press/config'

export interface ViewerSettings extends ResolvedViewerLabels {
  darkSelector: string
}

/** The labels for the language that an element is in: `pt-br` over `pt` over the site's own. */
export function labelsFor(element: Element, { labels, translations }: ViewerSettings): ViewerLabels {
  const parts = element.closest('[lang]')?.getAttribute('lang')?.toLowerCase().split(/[-_]/) ?? []
  return Object.assign({}, labels, ...parts.map((_, at) => translations[parts.slice(0, at + 1).join('-')]))
}
