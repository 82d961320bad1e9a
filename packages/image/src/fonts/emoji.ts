import type { Font } from 'fontkit'
import { type Shape, shape } from '../shape.ts'

/** The room that the renderer leaves for an emoji, in ems. */
export const EMOJI_BOX = { width: 1.2478, ascent: 0.9266, descent: 0.2477 }

/** An emoji in its colours, one em high on the baseline at the origin. Nothing if the font has only an outline. */
export function emojiOf(font: Font, cluster: string): Shape | undefined {
  const [glyph] = font.layout(cluster.replaceAll('\ufe0f', '')).glyphs
  const { width, ascent, descent } = EMOJI_BOX
  const image = glyph?.getImageForSize?.(160)
  if (image?.type === 'png ') {
    const href = `data:image/png;base64,${Buffer.from(image.data).toString('base64')}`
    return shape('image', { y: -ascent, width, height: ascent + descent, href })
  }
  if (glyph?.type !== 'COLR' || !glyph.layers?.length) return undefined
  const layers = glyph.layers.map(({ glyph: layer, color: { red, green, blue, alpha } }) =>
    shape('path', { d: layer.path.toSVG(), fill: `rgba(${red},${green},${blue},${alpha / 255})` }),
  )
  const unit = 1 / font.unitsPerEm
  return shape(
    'g',
    { stroke: 'none', transform: `matrix(${unit} 0 0 ${-unit} ${(width - glyph.advanceWidth * unit) / 2} 0)` },
    ...layers,
  )
}
