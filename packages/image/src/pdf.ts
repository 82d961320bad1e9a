import { buffer } from 'node:stream/consumers'
import type { Font } from 'fontkit'
import PDFDocument from 'pdfkit'
import drawSvg from 'svg-to-pdfkit'
import type { Converted, ConvertOptions } from './contract.ts'
import { imitateEffects } from './effects.ts'
import { prepareImages } from './embedded/images.ts'
import { shippedFont } from './fonts/choose.ts'
import type { Piece } from './pieces.ts'
import { plainSvg } from './plain.ts'
import { loadRasterizer } from './raster.ts'
import { replaceAll, type Shape, shape, writeSvg } from './shape.ts'
import { outlinesOf, setText } from './text.ts'

const POINTS_PER_PIXEL = 0.75
const IMAGE_SCALE = 4

export async function toPdf(svg: string, options: ConvertOptions): Promise<Converted> {
  const warnings = new Set<string>()
  const root = plainSvg(svg, warnings)
  imitateEffects(root)
  await prepareImages(root, { options, warnings, density: IMAGE_SCALE })
  const rasterize = await loadRasterizer()
  replaceAll(root, 'image', (image) => [asPng(image, rasterize)])
  const fonts: Font[] = []
  setText(root, options, warnings, (piece) => lettersOf(piece, fonts))

  const points = (side: string): number => Number(root.attributes[side]) * (options.scale ?? 1) * POINTS_PER_PIXEL
  const [width, height] = [points('width'), points('height')]
  // The date is fixed, so that the same diagram gives the same bytes.
  const info = { Title: root.attributes['aria-label'] ?? '', Creator: 'mermaid-press', CreationDate: new Date(0) }
  const document = new PDFDocument({ size: [width, height], margin: 0, font: '', info })
  for (const [index, font] of fonts.entries()) document.registerFont(`font${index}`, font as never)
  // PDFKit refuses a dash of no length, which PDF allows and Mermaid uses to leave a gap before an arrowhead.
  document.dash = (lengths, { phase = 0 }: { phase?: number } = {}) =>
    document.addContent(
      `[${[lengths]
        .flat()
        .map((length) => length.toFixed(3))
        .join(' ')}] ${phase.toFixed(3)} d`,
    )
  Object.assign(root.attributes, { width: String(width), height: String(height) })
  drawSvg(document, writeSvg(root), 0, 0, {
    width,
    height,
    assumePt: true,
    fontCallback: (family) => family,
    warningCallback: (warning) => warnings.add(`A part of the diagram is not in the PDF: ${warning.slice(0, 120)}`),
  })
  document.end()
  return { bytes: await buffer(document), warnings: [...warnings] }
}

/** fontkit cannot embed a WOFF2 font unless it is variable. Its letters are drawn as shapes, over text too faint to see. */
function lettersOf(piece: Piece, fonts: Font[]): Shape[] {
  if (piece.font.type !== 'WOFF2' || piece.font.variationAxes.wght) return [selectable(piece, fonts)]
  const unseen = selectable({ ...piece, font: shippedFont(piece.style) }, fonts)
  return [shape('g', { 'fill-opacity': 0.001, stroke: 'none' }, unseen), ...outlinesOf(piece)]
}

function selectable({ text, font, style }: Piece, fonts: Font[]): Shape {
  if (!fonts.includes(font)) fonts.push(font)
  const widthFrom = (index: number): number =>
    (font.layout(text.slice(index)).advanceWidth * style.size) / font.unitsPerEm
  const width = widthFrom(0)
  // PDFKit shapes word by word, and would lose the kerning at each space.
  const words = Array.from(text.matchAll(/[^ ]+ *| +/g), ({ 0: word, index }) =>
    shape('tspan', { x: width - widthFrom(index) }, word),
  )
  return shape(
    'text',
    { 'font-family': `font${fonts.indexOf(font)}`, 'font-size': style.size, 'xml:space': 'preserve' },
    ...words,
  )
}

/** A PDF takes few kinds of image, so each is drawn anew. */
function asPng(image: Shape, rasterize: (root: Shape, scale: number) => Uint8Array): Shape {
  const { href = '', width, height, preserveAspectRatio = 'xMidYMid', ...placement } = image.attributes
  if (!width || !height) return image
  const alone = shape('image', { href, width, height, preserveAspectRatio })
  const frame = shape(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
    alone,
  )
  const png = Buffer.from(rasterize(frame, IMAGE_SCALE)).toString('base64')
  return shape('image', { ...placement, width, height, href: `data:image/png;base64,${png}` })
}
