// The figure's markup is public. The theme runs in the browser, so it cannot ask the library for these names.
export const FIGURE_CLASS = 'mermaid-press'
export const VIEW_CLASS = 'mermaid-press-view'
export const NARROW_CLASS = 'mermaid-press-narrow'
export const ENLARGE_CLASS = 'mermaid-press-enlarge'
/** The width below which a drawing scrolls. */
export const SMALLEST_WIDTH = 'var(--mermaid-press-width)*var(--mermaid-press-smallest,0)'
