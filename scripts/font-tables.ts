// Writes the font metrics that labels are measured with. They come from Debian 12's fonts-liberation,
// fonts-dejavu-core, fonts-noto-cjk and fonts-noto-core: `node scripts/font-tables.ts [folder of fonts]…`
import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { create, type Font } from 'fontkit'
import { chromium } from 'playwright-core'
import { ROOM_FOR_SHAPING } from '../packages/typefaces/src/shape.ts'
import type { FaceTable } from '../packages/typefaces/src/table-face.ts'
import { findChromium } from './find-browser.ts'

const folders = [...process.argv.slice(2), '/usr/share/fonts']
const OUTPUT = `${import.meta.dirname}/../packages/typefaces/tables`

function open(name: string): Font {
  const [file] = folders.flatMap((folder) => globSync(`${folder}/**/${name}.tt[fc]`))
  if (!file) throw new Error(`${name} is not under ${folders.join(' or ')}.`)
  const font = create(readFileSync(file))
  return 'fonts' in font ? (font.fonts[0] as Font) : font
}

const charactersOf = (font: Font, kind: RegExp): string[] =>
  font.characterSet
    .filter((codePoint) => font.hasGlyphForCodePoint(codePoint))
    .map((codePoint) => String.fromCodePoint(codePoint))
    .filter((character) => kind.test(character))

const glyphOf = (font: Font, character: string) => font.glyphForCodePoint(character.codePointAt(0) ?? 0)

function emptyTable(font: Font): FaceTable {
  const { unitsPerEm, ascent, descent, lineGap } = font
  const xHeight = font.hasGlyphForCodePoint(120) ? glyphOf(font, 'x').bbox.maxY : unitsPerEm / 2
  return { unitsPerEm, ascent, descent: -descent, lineGap, xHeight, glyphs: {}, spans: [], kerning: {}, forms: {} }
}

function inkedTable(font: Font, kind = /\P{C}/u): FaceTable {
  const table = emptyTable(font)
  for (const character of charactersOf(font, kind)) {
    const { advanceWidth, cbox, path } = glyphOf(font, character)
    const ink = path.commands.length > 0 ? [cbox.minX, cbox.minY, cbox.maxX, cbox.maxY] : []
    table.glyphs[character] = [advanceWidth, ...ink].map(Math.round)
  }
  return table
}

function addKerning(table: FaceTable, font: Font, kind: RegExp, script: string): void {
  const characters = charactersOf(font, kind)
  for (const left of characters) {
    const text = characters.map((right) => left + right).join('')
    const { glyphs, positions } = font.layout(text, { liga: false, ccmp: false, dlig: false, frac: false }, script)
    for (const [index, right] of characters.entries()) {
      const amount = (positions[index * 2]?.xAdvance ?? 0) - (glyphs[index * 2]?.advanceWidth ?? 0)
      if (amount !== 0) table.kerning[left + right] = amount
    }
  }
}

function alphabetTable(font: Font): FaceTable {
  const table = inkedTable(font)
  addKerning(table, font, /(?!\p{M})[\p{sc=Cyrillic}\p{P} ]/u, 'cyrl')
  addKerning(table, font, /(?!\p{M})[\p{sc=Greek}\p{P} ]/u, 'grek')
  addKerning(table, font, /[\p{sc=Latin}\p{P}\d ]/u, 'latn')
  // A ligature is as wide as its letters with some kerning.
  for (const pair of ['ff', 'fi', 'fl']) {
    const amount =
      font.layout(pair).advanceWidth - glyphOf(font, 'f').advanceWidth - glyphOf(font, pair.slice(1)).advanceWidth
    if (amount !== 0) table.kerning[pair] = amount
  }
  return table
}

function symbolTable(font: Font): FaceTable {
  const table = inkedTable(font)
  const TATWEEL = '\u0640'
  for (const letter of charactersOf(font, /(?=\p{L})[\u0620-\u06ff]/u)) {
    const width = (before: string, after: string): number =>
      font.layout(before + letter + after, { kern: false }, 'arab').advanceWidth -
      (before + after).length * glyphOf(font, TATWEEL).advanceWidth
    table.forms[letter] = [width('', ''), width('', TATWEEL), width(TATWEEL, ''), width(TATWEEL, TATWEEL)]
  }
  return table
}

function addSpans(table: FaceTable, font: Font, characters: string[], margin = 1): void {
  for (const character of characters) {
    const codePoint = character.codePointAt(0) ?? 0
    const advance = Math.round((glyphOf(font, character).advanceWidth * margin * table.unitsPerEm) / font.unitsPerEm)
    const last = table.spans.at(-1)
    // Gaps among ideographs are filled, since a reader's font may have them.
    const reach = /\p{Ideographic}/u.test(character) ? 4096 : 1
    if (last?.[2] === advance && codePoint > last[1] && codePoint - last[1] <= reach) last[1] = codePoint
    else table.spans.push([codePoint, codePoint, advance])
  }
}

/** Hinting lifts about one East Asian glyph in a hundred above its line, and only a browser can say which. */
async function markTallGlyphs(table: FaceTable, font: Font): Promise<void> {
  const characters = charactersOf(font, /[\u3040-\u9fff\uac00-\ud7a3]/u)
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--font-render-hinting=none'] })
  const measure = (text: string): number[] => {
    const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D
    context.font = '16px Arial'
    return Array.from(text, (character) => context.measureText(character).actualBoundingBoxAscent)
  }
  const tops = await (await browser.newPage()).evaluate(measure, characters.join(''))
  await browser.close()
  for (const [index, character] of characters.entries()) {
    const { advanceWidth, cbox } = glyphOf(font, character)
    if ((tops[index] ?? 0) > 14) table.glyphs[character] = [advanceWidth, cbox.minX, cbox.minY, cbox.maxX, 880]
  }
}

function eastAsianTable(font: Font): FaceTable {
  const table = inkedTable(font, /(?!\p{C})[\u00a1-\u30ff\uff00-\uff64]/u)
  addSpans(table, font, charactersOf(font, /(?!\p{C})[^\0-\u30ff\uff00-\uff64]/u))
  addKerning(table, font, /(?!\p{M})[\u3001-\u30ff]/u, 'kana')

  return table
}

const SHAPED_SCRIPTS =
  'Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Myanmar Khmer Ethiopic'

/** Shaping mostly narrows these scripts, so plain advances with a margin bound a label in any common font. */
function shapedTable(weight: string): FaceTable {
  const table = { ...emptyTable(open(`NotoSansDevanagari-${weight}`)), ascent: 1070, descent: 450 }
  for (const script of SHAPED_SCRIPTS.split(' ')) {
    const font = open(`NotoSans${script}-${weight}`)
    addSpans(
      table,
      font,
      charactersOf(font, new RegExp(`(?=[\\u0900-\\u17ff])\\p{scx=${script}}`, 'u')),
      ROOM_FOR_SHAPING,
    )
  }
  table.spans.sort(([a], [b]) => a - b)
  return table
}

const write = (name: string, table: FaceTable): void =>
  writeFileSync(`${OUTPUT}/${name}.generated.json`, JSON.stringify(table))

const STYLES = { Regular: '', Bold: '-bold', Italic: '-italic', BoldItalic: '-bold-italic' }
for (const [style, suffix] of Object.entries(STYLES)) {
  write(`sans${suffix}`, alphabetTable(open(`LiberationSans-${style}`)))
  write(`serif${suffix}`, alphabetTable(open(`LiberationSerif-${style}`)))
}
for (const [style, suffix] of Object.entries({ Regular: '', Bold: '-bold' })) {
  const dejaVuStyle = suffix && '-Bold'
  write(`courier${suffix}`, inkedTable(open(`LiberationMono-${style}`)))
  write(`mono${suffix}`, inkedTable(open(`DejaVuSansMono${dejaVuStyle}`), /(?!\p{C})[\0-\u04ff\u2000-\u25ff]/u))
  write(`symbols${suffix}`, symbolTable(open(`DejaVuSans${dejaVuStyle}`)))
  const font = open(`NotoSansCJK-${style}`)
  const eastAsian = eastAsianTable(font)
  if (style === 'Regular') await markTallGlyphs(eastAsian, font)
  write(`east-asian${suffix}`, eastAsian)
  write(`shaped${suffix}`, shapedTable(style))
}
