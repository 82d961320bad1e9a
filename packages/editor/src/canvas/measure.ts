import type { FlowNode } from '../flowchart/index.ts'
import type { Size } from './geometry.ts'
import { outlineOf } from './shapes.ts'

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}\u3000-\u30ff\uff00-\uff60]/u
const WRAP_WIDTH = 200
const LINE_HEIGHT = 18

function widthOf(character: string): number {
  if (WIDE.test(character)) return 15
  if (/[MWmw@%]/.test(character)) return 13
  if (/[ijlt.,:;'!() ]/.test(character)) return 5
  return /\p{Lu}/u.test(character) ? 10 : 8.5
}

/** A generous estimate at 13px, so that the layout is the same on every machine and saved positions still fit. */
export function textSize(text: string): Size {
  const widths = text.split('\n').map((line) => [...line].reduce((sum, character) => sum + widthOf(character), 0))
  const lines = widths.reduce((sum, width) => sum + Math.max(1, Math.ceil(width / WRAP_WIDTH)), 0)
  return { width: Math.ceil(Math.min(WRAP_WIDTH, Math.max(...widths))), height: lines * LINE_HEIGHT }
}

export function nodeSize({ label, shape }: FlowNode): Size {
  const text = textSize(label.text)
  if (shape === 'circle' || shape === 'dbl-circ') {
    const diameter = Math.ceil(Math.hypot(text.width, text.height)) + 20
    return { width: diameter, height: diameter }
  }
  const [across, down] = outlineOf(shape).margin?.(text) ?? [0, 0]
  return { width: Math.max(72, text.width + 24 + across), height: text.height + 22 + down }
}
