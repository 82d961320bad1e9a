import { applyEdits, readFence } from '@mermaid-press/host'
import { toHtml } from 'hast-util-to-html'
import { DomUtils, parseDocument } from 'htmlparser2'
import type { Site } from './site.ts'
import { ENLARGE_CLASS, FIGURE_CLASS, NARROW_CLASS, VIEW_CLASS } from './theme/markup.ts'

type Element = ReturnType<typeof DomUtils.findAll>[number]

/** A post's HTML with each built diagram as one image, light since no feed reader has the site's switch. */
export function withPictures(
  html: string,
  origin: string,
  { press, lang }: Pick<Site, 'press' | 'lang'>,
): Promise<string> {
  const post = parseDocument(html, { withStartIndices: true, withEndIndices: true })
  const isDrawing = (element: Element): boolean => element.name === 'svg' && figureOf(element) !== undefined
  const parts = DomUtils.findAll((element) => isDrawing(element) || isOnlyForPage(element), post)
  return replaceElements(html, parts, async (element) => {
    if (isOnlyForPage(element) || element.attribs.class === NARROW_CLASS) return ''
    const data = figureOf(element)?.attribs ?? {}
    const { 'data-source': source, 'data-alt': alt } = data
    if (!source) return undefined
    const meta = ['version', 'fit'].map((key) => (data[`data-${key}`] ? `${key}=${data[`data-${key}`]}` : ''))
    const diagram = readFence({ source, meta: meta.join(' ') })
    const { image } = await press.drawImage({ ...diagram, ...(alt && { alt }) }, { mode: 'light', lang })
    if (!image) return undefined
    const properties = {
      src: new URL(press.emitAsset('diagram', 'svg', image.svg), origin).href,
      alt: image.alt,
      width: Math.ceil(image.width),
      height: Math.ceil(image.height),
    }
    return toHtml({ type: 'element', tagName: 'img', properties, children: [] })
  })
}

const isOnlyForPage = ({ name, attribs }: Element): boolean =>
  attribs.class === ENLARGE_CLASS || (name === 'style' && 'data-mermaid-press' in attribs)

function figureOf(svg: Element): Element | undefined {
  const [view, figure] = [svg.parent, svg.parent?.parent] as (Element | undefined)[]
  return view?.attribs?.class === VIEW_CLASS && figure?.attribs?.class === FIGURE_CLASS ? figure : undefined
}

/** Changes no other byte of the text. An element for which `replace` gives nothing stays. */
export async function replaceElements(
  text: string,
  elements: Element[],
  replace: (element: Element) => Promise<string | undefined>,
): Promise<string> {
  const edits = elements.map(async (element) => {
    const replacement = await replace(element)
    return replacement === undefined
      ? []
      : { start: element.startIndex ?? 0, end: (element.endIndex ?? 0) + 1, text: replacement }
  })
  return applyEdits(text, (await Promise.all(edits)).flat())
}
