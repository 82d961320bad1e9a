import { remembered } from '@mermaid-press/graphics'
import rough from 'roughjs'

type Canvas = ReturnType<typeof rough.svg>
type Strokes = Parameters<Canvas['opsToPath']>[0] & { written?: string }

let sketch = (): Strokes[] => []
const sketchFor = remembered(() => sketch(), 200)

/** A colour changes a sketch only by being there. */
const withoutColors = (name: string, value: unknown): unknown =>
  (name === 'fill' || name === 'stroke') && value && value !== 'none' && value !== 'transparent' ? 1 : (value ?? null)

/** Remembers its plain shapes, such as a stadium's hundred curves, which each mode asks for in other colours. */
export default {
  svg(element: SVGSVGElement): Canvas {
    const canvas = rough.svg(element)
    const { generator } = canvas
    canvas.opsToPath = (strokes: Strokes, decimals) => strokes.written ?? generator.opsToPath(strokes, decimals)
    canvas.path = (data, options) => {
      // Other fills, and sketches with no seed, may draw on `Math.random`.
      if (!options?.seed || options.fillStyle !== 'solid') return canvas.draw(generator.path(data, options))
      sketch = () =>
        generator.path(data, options).sets.map((strokes) => ({
          ...{ type: strokes.type, ops: [] },
          written: generator.opsToPath(strokes, options.fixedDecimalPlaceDigits),
        }))
      const sets = sketchFor(JSON.stringify(options, withoutColors) + data)
      return canvas.draw({ shape: 'path', sets, options: { ...canvas.getDefaultOptions(), ...options } })
    }
    return canvas
  },
}
