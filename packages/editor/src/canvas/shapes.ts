import type { Size } from './geometry.ts'

interface Outline {
  name: string
  path: (width: number, height: number) => string
  /** Room that the shape needs around its text, across and down, beyond a rectangle's. */
  margin?: (text: Size) => [number, number]
  /** How far the text sits below the centre. */
  drop?: number
}

const box = (w: number, h: number, r = 2, y = 0): string =>
  `M${r} ${y}H${w - r}a${r} ${r} 0 0 1 ${r} ${r}V${h - r}a${r} ${r} 0 0 1 ${-r} ${r}H${r}a${r} ${r} 0 0 1 ${-r} ${-r}V${y + r}a${r} ${r} 0 0 1 ${r} ${-r}Z`
const oval = (x: number, y: number, w: number, h: number): string =>
  `M${x} ${y + h / 2}a${w / 2} ${h / 2} 0 0 1 ${w} 0a${w / 2} ${h / 2} 0 0 1 ${-w} 0Z`
const polygon = (...coordinates: number[]): string => `M${coordinates.join(' ')}Z`
const drum = (w: number, h: number, inset: number): string =>
  `M0 7a${w / 2} 7 0 0 1 ${w} 0L${w - inset} ${h - 7}a${w / 2 - inset} 7 0 0 1 ${2 * inset - w} 0Z${oval(0, 0, w, 14)}`
const cloud = (w: number, h: number): string =>
  `M${0.2 * w} ${h}C${-0.06 * w} ${h} ${-0.06 * w} ${0.4 * h} ${0.17 * w} ${0.38 * h}C${0.18 * w} ${-0.08 * h} ${0.56 * w} ${-0.1 * h} ${0.64 * w} ${0.2 * h}C${0.76 * w} ${0.08 * h} ${0.88 * w} ${0.22 * h} ${0.86 * w} ${0.42 * h}C${1.05 * w} ${0.48 * h} ${1.05 * w} ${h} ${0.8 * w} ${h}Z`
const slanted = (): [number, number] => [20, 0]

const RECTANGLE: Outline = { name: 'Rectangle', path: box }

/** The shapes that the canvas draws and offers, by Mermaid's short names. */
export const OUTLINES = new Map<string, Outline>(
  Object.entries({
    rect: RECTANGLE,
    rounded: { name: 'Rounded', path: (w, h) => box(w, h, 10) },
    stadium: { name: 'Stadium', path: (w, h) => box(w, h, Math.min(w, h) / 2), margin: () => [12, 0] },
    diam: {
      name: 'Decision',
      path: (w, h) => polygon(w / 2, 0, w, h / 2, w / 2, h, 0, h / 2),
      margin: ({ width, height }) => [Math.round(width / 2), height + 12],
    },
    circle: { name: 'Circle', path: (w, h) => oval(0, 0, w, h) },
    'dbl-circ': { name: 'Double circle', path: (w, h) => oval(0, 0, w, h) + oval(4, 4, w - 8, h - 8) },
    'fr-rect': { name: 'Subroutine', path: (w, h) => `${box(w, h)}M7 0V${h}M${w - 7} 0V${h}`, margin: () => [12, 0] },
    'lean-r': { name: 'Input', path: (w, h) => polygon(14, 0, w, 0, w - 14, h, 0, h), margin: slanted },
    'lean-l': { name: 'Output', path: (w, h) => polygon(0, 0, w - 14, 0, w, h, 14, h), margin: slanted },
    'trap-t': { name: 'Manual step', path: (w, h) => polygon(0, 0, w, 0, w - 14, h, 14, h), margin: slanted },
    odd: { name: 'Flag', path: (w, h) => polygon(0, 0, w, 0, w, h, 0, h, 12, h / 2), margin: slanted },
    doc: {
      name: 'Document',
      path: (w, h) => `M0 0H${w}V${h - 6}q${-w / 4} -10 ${-w / 2} 0t${-w / 2} 0Z`,
      margin: () => [0, 8],
      drop: -3,
    },
    'div-rect': { name: 'Server', path: (w, h) => `${box(w, h)}M0 10H${w}`, margin: () => [0, 10], drop: 5 },
    cyl: { name: 'Database', path: (w, h) => drum(w, h, 0), margin: () => [0, 18], drop: 5 },
    cloud: { name: 'Cloud', path: cloud, margin: ({ height }) => [36, height + 4], drop: 7 },
    person: {
      name: 'User',
      path: (w, h) => box(w, h, 14, 24) + oval(w / 2 - 12, 0, 24, 24),
      margin: () => [0, 24],
      drop: 12,
    },
    bucket: { name: 'Storage', path: (w, h) => drum(w, h, 9), margin: () => [12, 18], drop: 5 },
    hex: {
      name: 'Network',
      path: (w, h) => polygon(14, 0, w - 14, 0, w, h / 2, w - 14, h, 14, h, 0, h / 2),
      margin: slanted,
    },
    'trap-b': { name: 'Gateway', path: (w, h) => polygon(14, 0, w - 14, 0, w, h, 0, h), margin: slanted },
  } satisfies Record<string, Outline>),
)

/** Mermaid's other shapes show as rectangles. */
export const outlineOf = (shape: string): Outline => OUTLINES.get(shape) ?? RECTANGLE
