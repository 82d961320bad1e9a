// A page gets only the parts that its figures need. An index page may hold those of several posts in any order, so
// no part relies on coming after another.
import {
  ENLARGE_CLASS,
  ERROR_CLASS,
  FIGURE_CLASS,
  NARROW_CLASS,
  NARROW_WIDTH,
  PRINT_CLASS,
  VIEW_CLASS,
} from './markup.ts'
import { BACKDROPS } from './modes.ts'
import { ENLARGE_BELOW, NARROW_PROPERTY, WIDTH_PROPERTY } from './widths.ts'

const figure = `.${FIGURE_CLASS}`
const view = `.${VIEW_CLASS}`
const row = `.${ENLARGE_CLASS}`
const smallest = 'var(--mermaid-press-smallest,0)'

/** The width below which a drawing scrolls and shrinks no further. */
export const SMALLEST_WIDTH = `var(${WIDTH_PROPERTY})*${smallest}`
/** Leaves room on the sheet for a caption. */
export const TALLEST_IN_PRINT = '90vh'

export const FIGURE_CSS =
  // As a container, the figure cannot stretch a flex or grid column. It also has no width of its own, so `min-width`
  // guards against a site that shrinks figures to fit, as Material does.
  `${figure}{margin:1.5em 0;width:100%;min-width:100%;max-width:100%;container-type:inline-size}` +
  // The edges are shaded to show that there is more. The shading has no width unless the drawing overflows,
  // and gives way to any background that the site sets.
  `:where(${view}){overflow-x:auto;background:radial-gradient(55% 400%,#0000 85%,#888) ` +
  `0/min(100%,(${SMALLEST_WIDTH} - 100%)*999) no-repeat}` +
  `${view}>svg{display:block;margin:auto;min-width:calc(${SMALLEST_WIDTH})}` +
  // Paper cannot scroll, and gets the light drawing whatever the page's colour.
  `@media print{${view}{background:#fff}${view}>svg{min-width:0!important;max-height:${TALLEST_IN_PRINT}}}`

export const CAPTION_CSS = `${figure}>figcaption{margin:.5em auto 0;font-size:.875em;text-align:center}`

const responsive = `${figure}[data-narrow]`

export const NARROW_CSS =
  `${view}>.${NARROW_CLASS}{display:none}` +
  `@media screen{@container(width<${NARROW_WIDTH}px){${responsive}>*{${WIDTH_PROPERTY}:var(${NARROW_PROPERTY})}` +
  `${responsive}>${view}>*{display:none}${responsive}>${view}>.${NARROW_CLASS}{display:grid}}}`

/** It is nothing on a site that never lets a drawing get that small. */
const enlargeBelow = `var(${WIDTH_PROPERTY})*clamp(0,(${ENLARGE_BELOW} - ${smallest})*999,${ENLARGE_BELOW})`

// A container query cannot compare with a variable. So the row's margin takes up the width below which the control
// is needed, and the query asks whether any is left.
export const ENLARGE_CSS =
  `@media screen{${row}{display:block;margin-left:min(100%,${enlargeBelow});container-type:inline-size}` +
  `${row}>input{all:unset;display:none;float:right;width:40px;font:24px/40px Arial;text-align:center;` +
  'border-radius:50%;background:#8883;cursor:pointer;outline:revert}' +
  `${row}>input:after{content:"+"}${row}>input:checked:after{content:"\\2212"}` +
  `${row}>input:checked{display:block}@container(width<1px){${row}>input{display:block}}` +
  `${row}:has(:checked)+${view}{--mermaid-press-smallest:1}}`

const print = `.${PRINT_CLASS}`

/** For figures that are drawn in the reader's browser. Only `!important` outweighs the reset that shields their SVG. */
export const BROWSER_DRAWN_CSS =
  `${print}{display:none;background:#fff;color:#000}` +
  `@media screen{[data-mermaid-mode]>${view}>svg{min-width:calc(${SMALLEST_WIDTH})!important}}` +
  `@media print{${print}{display:block}${view}:has(+${print}>svg){display:none}` +
  `[data-mermaid-mode]>*>svg{max-height:${TALLEST_IN_PRINT}!important}` +
  // Until there is a light drawing, the dark one needs its ground.
  `[data-mermaid-mode=dark]>${view}:has(>svg){background:${BACKDROPS.dark};print-color-adjust:exact}}`

export const ERROR_CSS =
  `.${ERROR_CLASS}{margin:0 0 .5em;padding:.5em 1em;border-left:4px solid #e5484d;background:#e5484d1f;` +
  'font:.875em/1.4 monospace;white-space:pre-wrap;text-align:left}'
