/*
 * <figure class="mermaid-press" data-source="…" data-alt="…" data-viewer>
 *   <div class="mermaid-press-view"> an <svg>, an <img> or a <pre class="mermaid"> </div>
 *   <figcaption>…</figcaption>
 * </figure>
 */
export const FIGURE_CLASS = 'mermaid-press'
export const VIEW_CLASS = 'mermaid-press-view'
export const ERROR_CLASS = 'mermaid-press-error'

/** A wide diagram shrinks to fit, down to this share of its size; past that it scrolls, to stay legible. */
export const SMALLEST_SCALE = 0.6

// Size containment keeps a wide diagram from stretching a flex or grid column. It also leaves the figure no width
// of its own, so `min-width` guards against a site that shrinks figures to fit, as Material does.
export const FIGURE_CSS =
  `.${FIGURE_CLASS}{margin:1.5em 0;width:100%;min-width:100%;max-width:100%}` +
  `.${VIEW_CLASS}{overflow-x:auto;contain:inline-size}` +
  `.${VIEW_CLASS}>svg{display:block;margin:auto}` +
  // Paper cannot scroll.
  `@media print{.${VIEW_CLASS}>svg{min-width:0!important}}` +
  `.${FIGURE_CLASS}>figcaption{margin:.5em auto 0;font-size:.875em;text-align:center}`

export const ERROR_CSS =
  `.${ERROR_CLASS}{margin:0 0 .5em;padding:.5em 1em;border-left:4px solid #e5484d;background:#e5484d1f;` +
  'font:.875em/1.4 monospace;white-space:pre-wrap;text-align:left}'

/** A figure that is narrower than this, in pixels, shows its drawing for phones. */
export const NARROW_WIDTH = 500
/** The width that such a drawing is laid out for: a phone of 390 px, less its margins. */
export const PHONE_WIDTH = 358
