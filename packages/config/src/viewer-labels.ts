export const VIEWER_LABELS = {
  toolbar: 'Diagram tools',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit',
  actualSize: 'Actual size',
  fullScreen: 'Full screen',
  close: 'Close full screen',
  export: 'Copy or download',
  copySource: 'Copy source',
  copySvg: 'Copy SVG',
  copyPng: 'Copy PNG',
  downloadSvg: 'Download SVG',
  downloadPng: 'Download PNG',
  copied: 'Copied',
  failed: 'That did not work',
  diagram: 'Diagram. Arrow keys move it; plus and minus zoom.',
}

export type ViewerLabels = typeof VIEWER_LABELS

/** Labels for every page, and, under a language's tag, those for the pages in that language. */
export type ViewerLabelOptions = Partial<ViewerLabels> | Record<string, string | Partial<ViewerLabels>>

export interface ResolvedViewerLabels {
  labels: ViewerLabels
  /** By language tag, in lower case. */
  translations: Record<string, Partial<ViewerLabels>>
}

export function resolveViewerLabels(given: ViewerLabelOptions = {}): ResolvedViewerLabels {
  const resolved: ResolvedViewerLabels = { labels: { ...VIEWER_LABELS }, translations: {} }
  for (const [key, value] of Object.entries(given)) {
    if (typeof value === 'string') resolved.labels[key as keyof ViewerLabels] = value
    else if (value) resolved.translations[key.toLowerCase().replaceAll('_', '-')] = value
  }
  return resolved
}
