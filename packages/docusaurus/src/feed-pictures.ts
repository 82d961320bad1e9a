import { assetUrl, emit } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import { FIGURE_CLASS, VIEW_CLASS } from '@mermaid-press/figure'
import { parseMeta } from '@mermaid-press/markdown/meta'
import { drawerFor } from '@mermaid-press/renderer'
import { toHtml } from 'hast-util-to-html'
import { DomUtils, parseDocument } from 'htmlparser2'

type Element = ReturnType<typeof DomUtils.findAll>[number]

/** A post's HTML with each built diagram as an image, light since no feed reader has the site's switch. */
export function withPictures(html: string, origin: string, options: ResolvedOptions): Promise<string> {
  const post = parseDocument(html, { withStartIndices: true, withEndIndices: true })
  const svgs = DomUtils.findAll((element) => element.name === 'svg' && figureOf(element) !== undefined, post)
  return replaceElements(html, svgs, async (element) => {
    const { 'data-source': source, 'data-alt': alt, 'data-version': asked } = figureOf(element)?.attribs ?? {}
    if (!source || !options.assets) return undefined
    const { version } = parseMeta(asked ? `version=${asked}` : '')
    const { svg, name, description, width, height } = await drawerFor(options).draw(source, {
      alt,
      version,
      mode: 'light',
    })
    const properties = {
      src: new URL(assetUrl(options.assets.url, emit(options.assets.dir, 'diagram', 'svg', svg)), origin).href,
      alt: description && description !== name ? `${name.replace(/[.:]$/, '')}. ${description}` : name,
      width: Math.ceil(width),
      height: Math.ceil(height),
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
