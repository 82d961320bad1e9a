import type { Font, Glyph } from 'fontkit'

// fontkit does not read the CBLC and CBDT tables, in which Noto Color Emoji keeps a PNG for each glyph.

type Tables = Record<string, { offset: number } | undefined>

const PNG_WITH_SMALL_METRICS = 17
const SIZE_RECORD_BYTES = 48

export const tablesOf = (font: Font): Tables => (font as Font & { directory: { tables: Tables } }).directory.tables

/** Gives a font that has only such bitmaps the glyphs that shaping needs, with their images as Apple's have them. */
export function adoptBitmaps(font: Font, bytes: Buffer): Font {
  const { CBLC, CBDT, glyf } = tablesOf(font)
  if (!CBLC || !CBDT || glyf) return font
  font.getGlyph = (id, codePoints = []) => {
    const getImageForSize = () => {
      const data = findPng(bytes.subarray(CBLC.offset), bytes.subarray(CBDT.offset), id)
      return data ? { type: 'png ', originX: 0, originY: 0, data } : null
    }
    return { id, codePoints, advanceWidth: font.unitsPerEm, getImageForSize } as unknown as Glyph
  }
  return font
}

function findPng(locations: Buffer, data: Buffer, id: number): Buffer | undefined {
  const largest = 8 + (locations.readUInt32BE(4) - 1) * SIZE_RECORD_BYTES
  const ranges = locations.subarray(locations.readUInt32BE(largest))
  for (let range = 0; range < locations.readUInt32BE(largest + 8); range++) {
    const [first, last] = [ranges.readUInt16BE(range * 8), ranges.readUInt16BE(range * 8 + 2)]
    if (id < first || id > last) continue
    const index = ranges.subarray(ranges.readUInt32BE(range * 8 + 4))
    if (index.readUInt16BE(0) !== 1 || index.readUInt16BE(2) !== PNG_WITH_SMALL_METRICS) return undefined
    // Five bytes of metrics come first, then the length.
    const glyph = data.subarray(index.readUInt32BE(4) + index.readUInt32BE(8 + (id - first) * 4))
    return glyph.subarray(9, 9 + glyph.readUInt32BE(5))
  }
}
