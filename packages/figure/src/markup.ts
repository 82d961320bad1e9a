/*
 * <figure class="mermaid-press" data-source="…" data-alt="…" data-viewer data-narrow
 *     style="--mermaid-press-width:900px;--mermaid-press-narrow:340px">
 *   <span class="mermaid-press-enlarge"><input type="checkbox" popover aria-label="…"></span>
 *   <div class="mermaid-press-view">
 *     an <svg>, linked pictures or a <pre class="mermaid">
 *     <svg class="mermaid-press-narrow" display="none" data-pagefind-ignore>
 *   </div>
 *   <figcaption>…</figcaption>
 * </figure>
 */
export const FIGURE_CLASS = 'mermaid-press'
export const VIEW_CLASS = 'mermaid-press-view'
export const ERROR_CLASS = 'mermaid-press-error'
/** Of the drawing for phones. Its figure has the attribute `data-narrow`. */
export const NARROW_CLASS = 'mermaid-press-narrow'
/** Of the row that holds the control which shows a drawing at its natural size. */
export const ENLARGE_CLASS = 'mermaid-press-enlarge'
/** Of the box after the view that holds the light drawing to print, where a browser has drawn a dark one. */
export const PRINT_CLASS = 'mermaid-press-print'
/** Of the box that holds the light and the dark file of a linked drawing. */
export const PICTURES_CLASS = 'mermaid-press-pictures'

/** A figure that is narrower than this, in pixels, shows its drawing for phones. */
export const NARROW_WIDTH = 500
/** The width that such a drawing is laid out for: a phone of 390 px, less its margins. */
export const PHONE_WIDTH = 358
