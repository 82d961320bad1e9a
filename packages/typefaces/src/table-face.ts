import { remembered } from '@mermaid-press/graphics'
import type { Face, FaceMetrics, Glyph } from './face.ts'
import { readTable } from './read.ts'

/** As scripts/font-tables.ts writes it. */
export interface FaceTable extends FaceMetrics {
  glyphs: Record<string, Glyph>
  /** Runs of code points with one advance, whose ink stays inside it: first, last, advance. */
  spans: [number, number, number][]
  kerning: Record<string, number>
  forms: Record<string, number[]>
}

export const tableFace = remembered((name: string): Face => {
  const { glyphs, spans, kerning, forms, ...metrics }: FaceTable = JSON.parse(readTable(name))
  const spanned = remembered((character: string): Glyph | undefined => {
    const codePoint = character.codePointAt(0) ?? 0
    return spans.find(([first, last]) => first <= codePoint && codePoint <= last)?.slice(2)
  })
  return {
    ...metrics,
    glyph: (character) => glyphs[character] ?? (spans.length > 0 ? spanned(character) : undefined),
    kerning: (left, right) => kerning[left + right] ?? 0,
    forms: (letter) => forms[letter],
  }
})
