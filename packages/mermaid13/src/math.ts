import type { ExtensionPlugin } from 'mermaid'
import type { Pass } from './pass.ts'

/** A typeset formula. Lengths are in thousandths of an em, and the baseline is at 0. */
export interface Formula {
  top: number
  width: number
  height: number
  /** What its `<svg>` holds. */
  body: string
}

/** Throws if the TeX is wrong. */
export type Typeset = (tex: string) => Formula

/** TeX's letters are small for their size. This gives them about the height of the label's own. */
const SCALE = 1.15

export const MATH_ERROR = 'MATH_ERROR'

/** Draws `$$…$$` in labels as paths. */
export const mathExtension = (currentPass: () => Pass): ExtensionPlugin => ({
  id: 'mermaid-press-math',
  inline: [
    {
      open: '$$',
      close: '$$',
      box(tex, { font, warn }) {
        const pass = currentPass()
        pass.hasMath = true
        if (!pass.typeset) return undefined
        try {
          const { top, width, height, body } = pass.typeset(tex)
          const scale = (font.size * SCALE) / 1000
          const size = { width: width * scale, height: height * scale }
          const svg = `<svg width="${size.width}" height="${size.height}" viewBox="0 ${top} ${width} ${height}">${body}</svg>`
          return { ...size, baseline: -top * scale, node: pass.inserts.placeholderFor(svg) }
        } catch (error) {
          const cause = String(Object(error).message).replace(/\.$/, '')
          warn({ code: MATH_ERROR, message: `The formula "${tex}" is shown as written. ${cause}.` })
        }
      },
    },
  ],
})
