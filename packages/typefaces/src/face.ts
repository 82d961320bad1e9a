/** In font units: the advance, then the ink's left, bottom, right and top if it has any. */
export type Glyph = readonly number[]

export interface FaceMetrics {
  unitsPerEm: number
  ascent: number
  /** Positive. */
  descent: number
  lineGap: number
  xHeight: number
}

/** One weight and slant of one font. */
export interface Face extends FaceMetrics {
  glyph(character: string): Glyph | undefined
  kerning(left: string, right: string): number
  /** The advances of an Arabic letter: alone, joined to the next, joined to the last, joined to both. */
  forms?(letter: string): readonly number[] | undefined
}
