import type { ConvertOptions } from '../contract.ts'
import { type Box, isBlank, loadRasterizer, rasterizeToFit } from '../raster.ts'
import { descendantsOf, parseSvg, replaceAll, type Shape, shapesIn, writeSvg } from '../shape.ts'
import { dataUrlOf, type ImageFile, readDataUrl } from './data-url.ts'
import { expandFontShorthands } from './font-shorthand.ts'
import { fontsFor } from './fonts.ts'

interface Job {
  options: ConvertOptions
  warnings: Set<string>
  /** The pixels for each of the diagram's, where an SVG image has to become a bitmap. */
  density: number
}

const DAMAGED = 'it is damaged or empty'

/** resvg draws nothing, and says nothing, for an image that it cannot read. Each is made readable, or gets a warning. */
export async function prepareImages(root: Shape, job: Job): Promise<void> {
  const lost = new Set<Shape>()
  for (const image of descendantsOf(root).filter(({ tag }) => tag === 'image')) {
    const { 'xlink:href': older = '', href = older, ...attributes } = image.attributes
    const file = await readable(href, boxOf(image, job.density), job)
    if (typeof file === 'string') {
      job.warnings.add(`The image "${nameOf(href)}" was left out, since ${file}.`)
      lost.add(image)
    } else image.attributes = { ...attributes, href: dataUrlOf(file) }
  }
  replaceAll(root, 'image', (image) => (lost.has(image) ? [] : [image]))
}

/** The image in a form that resvg draws, or why there is none. */
async function readable(href: string, box: Box, job: Job): Promise<ImageFile | string> {
  if (!href.startsWith('data:')) return 'nothing is fetched. Give it as a data: URL'
  await loadRasterizer()
  try {
    let file = await readDataUrl(href)
    if (!file) return 'it is not PNG, JPEG, GIF, WebP or SVG. Convert it to one of those'
    if (file.type === 'webp') {
      const bytes = await (await import('./webp.ts')).pngOfWebp(file.bytes)
      if (!bytes) return 'it is animated or damaged. Give a still image'
      file = { type: 'png', bytes }
    }
    if (file.type === 'svg+xml') file = await flattened(file, nameOf(href), box, job)
    return isBlank(dataUrlOf(file)) ? DAMAGED : file
  } catch (error) {
    // A file of ours that cannot be read is no fault of the image.
    if (error instanceof Error && 'syscall' in error) throw error
    return DAMAGED
  }
}

/** resvg drops the text and the images of an SVG that is itself an image, so such a one is drawn apart. */
async function flattened(file: ImageFile, name: string, box: Box, job: Job): Promise<ImageFile> {
  const source = new TextDecoder().decode(file.bytes)
  const root = parseSvg(source)
  const all = descendantsOf(root)
  // In a `switch`, plain text stands in for the HTML.
  if (all.some((parent) => parent.tag !== 'switch' && shapesIn(parent).some(({ tag }) => tag === 'foreignObject'))) {
    job.warnings.add(`The HTML in the image "${name}" was left out. Export the image with SVG text, or as a PNG.`)
  }
  const { files, missing } = fontsFor(root, job.options)
  if (missing.length > 0) {
    job.warnings.add(`The image "${name}" lacks "${missing.slice(0, 10).join('')}". Export its text as outlines.`)
  }
  if (files.length === 0 && !all.some(({ tag }) => tag === 'image')) return file
  const unchanged = writeSvg(root)
  expandFontShorthands(root)
  await prepareImages(root, job)
  // Our parser knows no entities of the file's own, so the source is kept where it can be.
  const svg = writeSvg(root)
  return { type: 'png', bytes: rasterizeToFit(svg === unchanged ? source : svg, box, files) }
}

function boxOf({ attributes: { width, height, preserveAspectRatio = '' } }: Shape, density: number): Box {
  return { width: Number(width), height: Number(height), density, isFilled: /none|slice/.test(preserveAspectRatio) }
}

/** Data URLs of one type begin alike, so the end is what tells them apart. */
const nameOf = (href: string): string =>
  href.startsWith('data:') && href.length > 60 ? `${href.slice(0, 36)}…${href.slice(-20)}` : href
