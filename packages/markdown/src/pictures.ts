import { assetUrl, emit } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import {
  FIGURE_CLASS,
  type Mode,
  NARROW_CLASS,
  PICTURES_CLASS,
  SMALLEST_WIDTH,
  schemeCss,
  TALLEST_IN_PRINT,
  WIDTH_PROPERTY,
  type Widths,
  widthStyle,
} from '@mermaid-press/figure'
import type { Drawing } from '@mermaid-press/renderer'
import type { Element } from 'hast'
import { element, widthKey } from './figure.ts'

type Assets = NonNullable<ResolvedOptions['assets']>
type File = Pick<Drawing, 'svg' | 'width' | 'height'>

/** An image has one text, for both its name and its description. */
export const altOf = ({ name, description }: Drawing): string =>
  description && description !== name ? `${name.replace(/[.:]$/, '')}. ${description}` : name

/**
 * Writes a file for each mode and links both, with no inline style. The column's light one is a plain image. All the
 * others lie in an `<svg>` that takes no room by itself, so that a feed reader, which has none of our CSS, shows one.
 */
export function linkPictures(
  { light, dark }: Record<Mode, Drawing>,
  assets: Assets,
): { pictures: Element[]; widths: Widths } {
  const urlOf = ({ svg }: File): string => assetUrl(assets.url, emit(assets.dir, 'diagram', 'svg', svg))
  const sizeOf = ({ width, height }: File) => ({ width: Math.ceil(width), height: Math.ceil(height) })
  const image = (file: File): Element => element('image', { href: urlOf(file), width: '100%', height: '100%' })
  const overlay = (file: File): Element => element('svg', { width: 0, height: 0, ariaHidden: 'true' }, image(file))

  const alt = altOf(light)
  const img = element('img', { src: urlOf(light), alt, ...sizeOf(light) })
  const main = element('div', { className: [PICTURES_CLASS] }, img, overlay(dark))
  if (!light.narrow || !dark.narrow) return { pictures: [main], widths: { main: sizeOf(light).width } }

  const { width, height } = sizeOf(light.narrow)
  const hidden = { width, height, viewBox: `0 0 ${width} ${height}`, display: 'none', role: 'img', ariaLabel: alt }
  const narrow = element(
    'div',
    { className: [PICTURES_CLASS, NARROW_CLASS], dataPagefindIgnore: '' },
    element('svg', hidden, image(light.narrow)),
    overlay(dark.narrow),
  )
  return { pictures: [main, narrow], widths: { main: sizeOf(light).width, narrow: width } }
}

/** What an inline figure says in its `style`, which a content security policy would forbid here. */
export const widthsCss = (all: Widths[]): string =>
  [...new Set(all.map((widths) => `.${FIGURE_CLASS}[data-width="${widthKey(widths)}"]{${widthStyle(widths)}}`))].join(
    '',
  )

/**
 * A file cannot see the page's switch, and browsers disagree on which colour scheme it gets. So the page chooses:
 * the switch sets `color-scheme`, and a mask of `light-dark()` hides the other picture.
 */
export function picturesCss(darkSelector: string): string {
  // The class is there twice to outrank a site's rules for images.
  const box = `.${PICTURES_CLASS}.${PICTURES_CLASS}`
  const [light, dark] = [`${box}>:first-child`, `${box}>:last-child`]
  const mask = (colors: string): string => `mask:linear-gradient(light-dark(${colors}) 0 0)`
  return (
    schemeCss(darkSelector) +
    `.${PICTURES_CLASS}{display:grid}` +
    `${box}{grid-template-columns:100%;width:var(${WIDTH_PROPERTY});max-width:100%;margin:auto;` +
    'color-scheme:var(--mermaid-press-scheme)}' +
    `${box}>*{display:block;grid-area:1/1;margin:0;width:100%}` +
    `${light}{height:auto}` +
    `${dark}{height:0;min-height:100%;visibility:hidden;pointer-events:none}` +
    `@media screen{${box}{min-width:calc(${SMALLEST_WIDTH})}@supports(color:light-dark(red,red)){` +
    `${light}{${mask('#000,#0000')}}${dark}{visibility:visible;${mask('#0000,#000')}}}}` +
    `@media print{${light}{max-height:${TALLEST_IN_PRINT};object-fit:contain}${dark}{display:none}}`
  )
}
