import { assetUrl, emit } from '@mermaid-press/client-loader'
import { ENLARGE_CLASS, FIGURE_CLASS, isEnglishIn, NARROW_CLASS, VIEW_CLASS } from '@mermaid-press/figure'
import { altOf } from '@mermaid-press/markdown'
import { parseMeta } from '@mermaid-press/markdown/meta'
import { drawerFor } from '@mermaid-press/renderer'
import { toHtml } from 'hast-util-to-html'
import { DomUtils, parseDocument } from 'htmlparser2'
import type { Site } from './site.ts'

type Element = ReturnType<typeof DomUtils.findAll>[number]

/** A post's HTML with each built diagram as one image, light since no feed reader has the site's switch. */
export function withPictures(
  html: string,
  origin: string,
  { options, lang }: Pick<Site, 'options' | 'lang'>,
): Promise<string> {
  const post = parseDocument(html, { withStartIndices: true, withEndIndices: true })
  const isDrawing = (element: Element): boolean => element.name === 'svg' && figureOf(element) !== undefined
  const parts = DomUtils.findAll((element) => isDrawing(element) || element.attribs.class === ENLARGE_CLASS, post)
  return replaceElements(html, parts, async (element) => {
    if (element.attribs.class === ENLARGE_CLASS || element.attribs.class === NARROW_CLASS) return ''
    const data = figureOf(element)?.attribs ?? {}
    const { 'data-source': source, 'data-alt': alt } = data
    if (!source || !options.assets) return undefined
    const meta = ['version', 'fit'].map((key) => (data[`data-${key}`] ? `${key}=${data[`data-${key}`]}` : ''))
    const { version, fit } = parseMeta(meta.join(' '))
    const isEnglish = isEnglishIn({ lang })
    const drawing = await drawerFor(options).draw(source, { alt, version, fit, isEnglish, mode: 'light' })
    const properties = {
      src: new URL(assetUrl(options.assets.url, emit(options.assets.dir, 'diagram', 'svg', drawing.svg)), origin).href,
      alt: altOf(drawing),
      width: Math.ceil(drawing.width),
      height: Math.ceil(drawing.height),
    }
    return toHtml({ type: 'element', tagName: 'img', properties, children: [] })
  })
}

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
  let result = ''
  let copied = 0
  for (const element of elements) {
    const replacement = await replace(element)
    if (replacement === undefined || element.startIndex === null || element.endIndex === null) continue
    result += text.slice(copied, element.startIndex) + replacement
    copied = element.endIndex + 1
  }
  return result + text.slice(copied)
}
