import { type Declaration, isLength, isNumber, normalizeColor, split, words } from '@mermaid-press/graphics'
import { BORDER_STYLES, expand, SIDES, WIDE_KEYWORD } from './shorthands.ts'

/** Gives the value in its usual form, or undefined if a browser would ignore it. */
type Reader = (value: string, inSvg: boolean) => string | undefined

export interface Property {
  initial: string
  inherited: boolean
  read: Reader
}

const either =
  (...readers: Reader[]): Reader =>
  (value, inSvg) =>
    readers.reduce<string | undefined>((found, read) => found ?? read(value, inSvg), undefined)

const keyword = (list: string): Reader => {
  const known = new Set(list.split(' '))
  return (value) => (known.has(value.toLowerCase()) ? value.toLowerCase() : undefined)
}

const anything: Reader = (value) => (value === '' || value.includes('!') ? undefined : value)
const number: Reader = (value) => (isNumber(value) ? String(Number(value)) : undefined)
const length: Reader = (value, inSvg) => (isLength(value, inSvg) ? value : undefined)
const positive: Reader = (value, inSvg) => (value.startsWith('-') ? undefined : length(value, inSvg))
const svgLength: Reader = (value) => positive(value, true)
const size = either(positive, keyword('auto none fit-content max-content min-content'))

const share: Reader = (value) => {
  const amount = value.endsWith('%') ? Number(value.slice(0, -1)) / 100 : Number(value)
  return value && Number.isFinite(amount) ? String(Math.min(1, Math.max(0, amount))) : undefined
}

/** Only references inside the drawing: anything else would be fetched. */
const reference: Reader = (value) => {
  const id = /^url\(\s*["']?[^#]*#(.*?)["']?\s*\)$/.exec(value)?.[1]
  return id === undefined ? keyword('none')(value, true) : `url(#${id})`
}
const paint = either(normalizeColor, reference, keyword('context-fill context-stroke'))

const dashes: Reader = (value) => {
  const lengths = split(value, ', \t\n')
  return lengths.length > 0 && lengths.every((part) => svgLength(part, true)) ? lengths.join(' ') : undefined
}

const families: Reader = (value) => {
  const names = split(value, ',')
  return names.length > 0 && names.every((name) => /^(".*"|'.*'|(?!\d)[\p{L}\d\s_-]+)$/u.test(name)) ? value : undefined
}

const decoration: Reader = (value) =>
  words(value)
    .filter((word) => /^(none|underline|overline|line-through)$/.test(word))
    .join(' ') || undefined

const BASELINES = 'auto middle central hanging mathematical alphabetic ideographic text-before-edge text-after-edge'

const INHERITED: Record<string, [string, Reader]> = {
  color: ['#000', normalizeColor],
  fill: ['#000', paint],
  'fill-opacity': ['1', share],
  'fill-rule': ['nonzero', keyword('nonzero evenodd')],
  'clip-rule': ['nonzero', keyword('nonzero evenodd')],
  stroke: ['none', paint],
  'stroke-width': ['1', svgLength],
  'stroke-opacity': ['1', share],
  'stroke-dasharray': ['none', either(keyword('none'), dashes)],
  'stroke-dashoffset': ['0', (value) => length(value, true)],
  'stroke-linecap': ['butt', keyword('butt round square')],
  'stroke-linejoin': ['miter', keyword('miter round bevel')],
  'stroke-miterlimit': ['4', number],
  'paint-order': ['normal', anything],
  'marker-start': ['none', reference],
  'marker-mid': ['none', reference],
  'marker-end': ['none', reference],
  'shape-rendering': ['auto', keyword('auto crispedges geometricprecision optimizespeed')],
  visibility: ['visible', keyword('visible hidden collapse')],
  'font-family': ['serif', families],
  'font-size': ['16', either(positive, keyword('xx-small x-small small medium large x-large xx-large smaller larger'))],
  'font-weight': ['400', either(keyword('normal bold bolder lighter'), number)],
  'font-style': ['normal', keyword('normal italic oblique')],
  'line-height': ['normal', either(keyword('normal'), svgLength)],
  'letter-spacing': ['0', either(keyword('normal'), length)],
  'word-spacing': ['0', either(keyword('normal'), length)],
  'text-align': ['start', keyword('start end left right center justify')],
  'text-anchor': ['start', keyword('start middle end')],
  'text-transform': ['none', keyword('none uppercase lowercase capitalize')],
  'dominant-baseline': ['auto', keyword(BASELINES)],
  'white-space': ['normal', keyword('normal nowrap pre pre-wrap pre-line break-spaces')],
  'word-break': ['normal', keyword('normal break-all keep-all break-word')],
  'overflow-wrap': ['normal', keyword('normal break-word anywhere')],
  'writing-mode': ['horizontal-tb', keyword('horizontal-tb vertical-rl vertical-lr tb tb-rl')],
  'list-style-type': ['disc', anything],
  'border-collapse': ['separate', keyword('separate collapse')],
  'border-spacing': ['0', positive],
}

const TABLE_PARTS = 'table inline-table table-row-group table-row table-cell'

const NOT_INHERITED: Record<string, [string, Reader]> = {
  display: ['inline', keyword(`none inline block inline-block list-item flex inline-flex grid ${TABLE_PARTS}`)],
  opacity: ['1', share],
  filter: ['none', either(reference, anything)],
  'clip-path': ['none', reference],
  mask: ['none', reference],
  'mix-blend-mode': ['normal', anything],
  'vector-effect': ['none', keyword('none non-scaling-stroke')],
  overflow: ['visible', keyword('visible hidden auto scroll clip')],
  'stop-color': ['#000', normalizeColor],
  'stop-opacity': ['1', share],
  'flood-color': ['#000', normalizeColor],
  'flood-opacity': ['1', share],
  transform: ['none', anything],
  'transform-origin': ['0 0', anything],
  'transform-box': ['view-box', keyword('view-box fill-box')],
  scale: ['none', anything],
  animation: ['none', anything],
  'alignment-baseline': ['auto', keyword(`${BASELINES} baseline before-edge after-edge`)],
  'baseline-shift': ['baseline', either(keyword('baseline sub super'), length)],
  'text-decoration': ['none', decoration],
  'background-color': ['#0000', normalizeColor],
  'border-radius': ['0', (value, inSvg) => positive(words(value)[0] ?? '', inSvg)],
  'box-sizing': ['content-box', keyword('content-box border-box')],
  'vertical-align': ['baseline', either(keyword('baseline sub super middle top bottom text-top text-bottom'), length)],
  'flex-direction': ['row', keyword('row column')],
  'align-items': ['normal', anything],
  'justify-content': ['normal', anything],
  gap: ['0', positive],
}
for (const name of ['r', 'rx', 'ry']) NOT_INHERITED[name] = ['auto', svgLength]
for (const name of ['width', 'height']) {
  for (const bound of ['', 'min-', 'max-']) NOT_INHERITED[bound + name] = ['auto', size]
}
for (const side of SIDES) {
  NOT_INHERITED[`margin-${side}`] = ['0', either(length, keyword('auto'))]
  NOT_INHERITED[`padding-${side}`] = ['0px', positive]
  NOT_INHERITED[`border-${side}-width`] = ['medium', either(positive, keyword('thin medium thick'))]
  NOT_INHERITED[`border-${side}-style`] = ['none', keyword(BORDER_STYLES.join(' '))]
  NOT_INHERITED[`border-${side}-color`] = ['currentcolor', normalizeColor]
}

const asProperties = (table: typeof INHERITED, inherited: boolean): [string, Property][] =>
  Object.entries(table).map(([name, [initial, read]]) => [name, { initial, inherited, read }])

/** The properties that bear on a diagram's size or looks. */
export const PROPERTIES = new Map([...asProperties(INHERITED, true), ...asProperties(NOT_INHERITED, false)])

/** The longhands that a declaration sets, less those that we have no use for. Undefined if it is not valid. */
export function normalize({ name, value, important }: Declaration, inSvg: boolean): Declaration[] | undefined {
  if (name.startsWith('--')) return [{ name, value, important }]
  const longhands: Declaration[] = []
  for (const [longhand, written] of expand(name, value)) {
    const property = PROPERTIES.get(longhand)
    if (!property) continue
    const read = WIDE_KEYWORD.test(written) || written.includes('var(') ? written : property.read(written, inSvg)
    if (read === undefined) return undefined
    longhands.push({ name: longhand, value: read, important })
  }
  return longhands
}
