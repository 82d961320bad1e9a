import { type Declarations, dashesOf, filterOf, type Item, withOpacity } from '@mermaid-press/drawing'
import { parseBlocks, split, words } from '@mermaid-press/graphics'
import { type Element, INITIAL_VALUES, readDeclarations, type Style, styleOf } from '../headless/index.ts'

export const colorOf = (style: Style, name: string): string =>
  style.get(name) === 'currentcolor' ? style.get('color') : style.get(name)

function changed(style: Style, names: string[]): Declarations {
  const found: Declarations = {}
  for (const name of names) if (style.get(name) !== INITIAL_VALUES[name]) found[name] = style.get(name)
  return found
}

export const paintWithOpacity = (style: Style, name: string, opacityName = `${name}-opacity`): Declarations =>
  withOpacity(name, colorOf(style, name), opacityName, style.get(opacityName))

const STROKE = ['width', 'dashoffset', 'linecap', 'linejoin', 'miterlimit'].map((name) => `stroke-${name}`)
const MARKERS = ['marker-start', 'marker-mid', 'marker-end']

export function strokeOf(style: Style): Declarations {
  if (style.get('stroke') === 'none' || style.get('stroke-width') === '0') return {}
  const dashes = dashesOf(style.get('stroke-dasharray'))
  return {
    ...paintWithOpacity(style, 'stroke'),
    ...changed(style, [...STROKE, 'paint-order', 'vector-effect']),
    ...(dashes && { 'stroke-dasharray': dashes }),
  }
}

export function paintOf(element: Element, tag: string): Pick<Item, 'style' | 'keyframes'> {
  const computed = styleOf(element)
  const takesMarkers = tag === 'path' || tag === 'line'
  const markers = takesMarkers ? changed(computed, MARKERS) : {}
  const style: Declarations = {
    ...(tag !== 'line' && paintWithOpacity(computed, 'fill')),
    ...strokeOf(computed),
    // Markers are sized by the stroke's width, even if there is no stroke.
    ...(Object.keys(markers).length > 0 && { ...markers, ...changed(computed, ['stroke-width']) }),
    ...changed(computed, tag === 'path' ? ['fill-rule', 'clip-rule', 'shape-rendering'] : ['shape-rendering']),
  }
  const animation = animationOf(element, computed)
  return animation ? { style: { ...style, animation: animation.timing }, keyframes: animation.keyframes } : { style }
}

const ANIMATED = /^(stroke-dash(offset|array)|opacity|stroke-width|stroke|fill)$/

function animationOf(element: Element, style: Style): { timing: string; keyframes: string } | undefined {
  if (!style.own.animation) return undefined
  const { keyframes } = element.ownerDocument.sheets.current.rules
  const parts = words(split(style.own.animation, ',')[0] ?? '')
  const name = parts.find((word) => keyframes.has(word))
  if (!name) return undefined
  const frames = parseBlocks(keyframes.get(name) ?? '').map(({ prelude, body }) => {
    const kept = readDeclarations(body).filter(({ name, value }) => ANIMATED.test(name) && /^[\w#. -]+$/.test(value))
    return /^[\w%., ]+$/.test(prelude)
      ? `${prelude}{${kept.map(({ name, value }) => `${name}:${value}`).join(';')}}`
      : ''
  })
  return { timing: parts.filter((word) => word !== name).join(' '), keyframes: frames.join('') }
}

/** What applies to an element as a whole. */
export function effectsOf(element: Element): Pick<Item, 'style'> {
  const { filter, ...style } = changed(styleOf(element), ['opacity', 'filter', 'clip-path', 'mask', 'mix-blend-mode'])
  const safe = filter && filterOf(filter)
  return { style: safe ? { ...style, filter: safe } : style }
}
