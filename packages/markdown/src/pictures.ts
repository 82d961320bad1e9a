import { assetUrl, emit } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import { type Mode, SMALLEST_SCALE, schemeCss } from '@mermaid-press/figure'
import type { Drawing } from '@mermaid-press/renderer'
import type { Element } from 'hast'
import { element } from './figure.ts'

const PICTURES = 'mermaid-press-pictures'

/**
 * Writes a file for each mode and links both, with no inline style. The light one is a plain image. The dark one lies
 * in an `<svg>` of no height, so that a feed reader, which has none of our CSS, shows one picture. That element's
 * width also stops a wide diagram from shrinking further.
 */
export function linkPictures(drawings: Record<Mode, Drawing>, assets: NonNullable<ResolvedOptions['assets']>): Element {
  const urlOf = (mode: Mode): string => assetUrl(assets.url, emit(assets.dir, 'diagram', 'svg', drawings[mode].svg))
  const { name, description } = drawings.light
  const [width, height] = [Math.ceil(drawings.light.width), Math.ceil(drawings.light.height)]
  const alt = description && description !== name ? `${name.replace(/[.:]$/, '')}. ${description}` : name
  return element(
    'div',
    { className: [PICTURES] },
    element('img', { src: urlOf('light'), alt, width, height }),
    element(
      'svg',
      { width: Math.round(width * SMALLEST_SCALE), height: 0, ariaHidden: 'true' },
      element('image', { href: urlOf('dark'), width: '100%', height: '100%' }),
    ),
  )
}

/**
 * A file cannot see the page's switch, and browsers disagree on which colour scheme it gets. So the page chooses:
 * the switch sets `color-scheme`, and a mask of `light-dark()` hides the other picture.
 */
export function picturesCss(darkSelector: string): string {
  const box = `.${PICTURES}`
  const mask = (colors: string): string => `mask:linear-gradient(light-dark(${colors}) 0 0)`
  return (
    schemeCss(darkSelector) +
    `${box}${box}{display:grid;grid-template-columns:minmax(min-content,max-content);justify-content:safe center;` +
    'color-scheme:var(--mermaid-press-scheme)}' +
    `${box}${box}>*{grid-area:1/1;margin:0}` +
    `${box}${box}>img{max-width:100%;height:auto}` +
    `${box}${box}>svg{max-width:none;min-width:100%;height:0;min-height:100%;visibility:hidden;pointer-events:none}` +
    `@media screen{@supports(color:light-dark(red,red)){${box}${box}>img{${mask('#000,#0000')}}` +
    `${box}${box}>svg{visibility:visible;${mask('#0000,#000')}}}}` +
    `@media print{${box}${box}>svg{display:none}}`
  )
}
