// What the components do. It is bundled into the site, so it needs nothing of Node.
import link from 'virtual:mermaid-press'
import { applyEdits, clientFigureHtml } from '@mermaid-press/host'
import { enhanceCode, unfinishedBlocks } from './enhance.ts'
import { findDrawFunction } from './link.ts'
import type { ContentEnhancerProps, MermaidDiagramProps, MermaidWrapperProps } from './props.ts'
import { dedent, metaOf, unescapeContent } from './source.ts'

/** The part of the `Astro` global that is used. */
interface Call<Props> {
  props: Props
  url: URL
  request: Request
  slots: { render(name: string): Promise<string | undefined> }
}

const contentOf = async ({ slots }: Call<unknown>): Promise<string> => String((await slots.render('default')) ?? '')

export async function diagramHtml(call: Call<MermaidDiagramProps>): Promise<string> {
  const source = dedent(call.props.source ?? unescapeContent(await contentOf(call)))
  const [figure = ''] = await draw([{ ...call.props, source }], 'MermaidDiagram', call)
  return figure
}

export const wrapperHtml = async (call: Call<MermaidWrapperProps>): Promise<string> =>
  drawBlocks(call.props.html ?? (await contentOf(call)), 'MermaidWrapper', call)

export async function enhancerHtml(call: Call<ContentEnhancerProps>): Promise<{ html: string; hasButtons: boolean }> {
  const { diagrams = true, languageLabel = true, copyButton = true } = call.props
  const html = call.props.html ?? (await contentOf(call))
  const drawn = diagrams ? await drawBlocks(html, 'ContentEnhancer', call) : html
  return enhanceCode(drawn, { languageLabel, copyButton }, link.codeStyleSheet)
}

async function drawBlocks(html: string, component: string, call: Call<unknown>): Promise<string> {
  const blocks = unfinishedBlocks(html).filter(({ isMermaid }) => isMermaid)
  if (blocks.length === 0) return html
  const diagrams = blocks.map(({ source }) => ({ source: dedent(source) }))
  const figures = await draw(diagrams, component, call)
  return applyEdits(
    html,
    blocks.map((block, index) => ({ ...block, text: figures[index] ?? '' })),
  )
}

const callsSoFar = new WeakMap<Request, number>()

async function draw(
  diagrams: (MermaidDiagramProps & { source: string })[],
  component: string,
  { request, url }: Call<unknown>,
): Promise<string[]> {
  const drawFences = findDrawFunction(link)
  if (!drawFences) {
    const figures = diagrams.map(({ source, title, alt, fit, viewer = link.viewer.isOn }) =>
      clientFigureHtml({ source, title, alt, viewer, ...(fit !== undefined && { fit }) }),
    )
    const resources = link.loader + (diagrams.some(({ viewer = link.viewer.isOn }) => viewer) ? link.viewer.script : '')
    return figures.map((figure, index) => (index === 0 ? resources : '') + figure)
  }
  // Ids come from the name, so it must differ for each use on a page.
  const count = (callsSoFar.get(request) ?? 0) + 1
  callsSoFar.set(request, count)
  let line = 0
  const fences = diagrams.map((diagram) => {
    const fence = { source: diagram.source, meta: metaOf(diagram), line, column: 1 }
    line += diagram.source.split('\n').length
    return fence
  })
  return drawFences(fences, `${url.pathname}<${component} ${count}>`)
}
