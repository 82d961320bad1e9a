import { toPixels } from './length.ts'
import { IDENTITY, type Matrix, multiply, translation } from './matrix.ts'
import { remembered } from './remembered.ts'

const RADIANS: Record<string, number> = { rad: 1, turn: 2 * Math.PI }
const toAngle = (text = '0'): number =>
  Number.parseFloat(text) * (RADIANS[/[a-z]+$/.exec(text)?.[0] ?? ''] ?? Math.PI / 180)

function step(name: string, texts: string[]): Matrix | undefined {
  const values = texts.map((text) => toPixels(text, 16) ?? Number.NaN)
  const [first = Number.NaN, second, third] = values
  switch (name) {
    case 'matrix':
      return values.length === 6 ? (values as unknown as Matrix) : undefined
    case 'translate':
      return third === undefined ? translation(first, second ?? 0) : undefined
    case 'translateX':
      return translation(first, 0)
    case 'translateY':
      return translation(0, first)
    case 'scale':
      return [first, 0, 0, second ?? first, 0, 0]
    case 'skewX':
      return [1, 0, Math.tan(toAngle(texts[0])), 1, 0, 0]
    case 'skewY':
      return [1, Math.tan(toAngle(texts[0])), 0, 1, 0, 0]
    case 'rotate': {
      const [cos, sin] = [Math.cos(toAngle(texts[0])), Math.sin(toAngle(texts[0]))]
      return about([cos, sin, -sin, cos, 0, 0], second ?? 0, third ?? 0)
    }
    default:
      return undefined
  }
}

export const about = (matrix: Matrix, x: number, y: number): Matrix =>
  multiply(multiply(translation(x, y), matrix), translation(-x, -y))

const STEP = /([a-zA-Z]+)\s*\(([^)]*)\)/g

/** A list with a mistake in it, such as a NaN, counts for nothing. */
export const parseTransform = (list: string | null): Matrix => (list ? parseList(list) : IDENTITY)

const parseList = remembered((list): Matrix => {
  if (/[^\s,]/.test(list.replace(STEP, ''))) return IDENTITY
  let matrix = IDENTITY
  for (const [, name = '', values = ''] of list.matchAll(STEP)) {
    const next = step(name, values.trim().split(/\s*,\s*|\s+|(?<=\d)(?=-)/))
    if (!next?.every(Number.isFinite)) return IDENTITY
    matrix = multiply(matrix, next)
  }
  return matrix
}, 1000)
