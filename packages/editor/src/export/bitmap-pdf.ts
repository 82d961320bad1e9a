import type { Size } from '@mermaid-press/viewer'

const POINTS_PER_PIXEL = 0.75

async function deflatedRgb(image: ImageBitmap): Promise<Blob> {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d') as OffscreenCanvasRenderingContext2D
  context.drawImage(image, 0, 0)
  const { data } = context.getImageData(0, 0, image.width, image.height)
  let length = 0
  for (let index = 0; index < data.length; index++) if (index % 4 < 3) data[length++] = data[index] ?? 0
  const rgb = new Blob([data.subarray(0, length)])
  return new Response(rgb.stream().pipeThrough(new CompressionStream('deflate'))).blob()
}

/** One page of the diagram's size, filled by its picture. Writing text would take a PDF library and fonts. */
export async function bitmapPdfOf(png: Blob, size: Size): Promise<Blob> {
  const image = await createImageBitmap(png)
  const [width, height] = [size.width, size.height].map((pixels) => (pixels * POINTS_PER_PIXEL).toFixed(2))
  const stream = (entries: string, body: Blob): BlobPart[] => [
    `<<${entries}/Length ${body.size}>>\nstream\n`,
    body,
    '\nendstream',
  ]
  const objects = [
    ['<</Type/Catalog/Pages 2 0 R>>'],
    ['<</Type/Pages/Kids[3 0 R]/Count 1>>'],
    [`<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${width} ${height}]/Contents 4 0 R/Resources<</XObject<</I 5 0 R>>>>>>`],
    stream('', new Blob([`${width} 0 0 ${height} 0 0 cm /I Do`])),
    stream(
      `/Type/XObject/Subtype/Image/Width ${image.width}/Height ${image.height}/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/FlateDecode`,
      await deflatedRgb(image),
    ),
  ]
  let file = new Blob(['%PDF-1.4\n'])
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`
  for (const [index, parts] of objects.entries()) {
    table += `${String(file.size).padStart(10, '0')} 00000 n \n`
    file = new Blob([file, `${index + 1} 0 obj\n`, ...parts, '\nendobj\n'])
  }
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.size}\n%%EOF\n`
  return new Blob([file, table, trailer], { type: 'application/pdf' })
}
