import { type Item, item, LINE_HEIGHT, type OpenDiagram, type Picture, type Variant } from '@mermaid-press/drawing'
import type { PageJob } from './job.ts'
import type { Prepared } from './prepare.ts'
import type { Rendered } from './render.ts'

/**
 * Draws the diagram in the layout that suits its place. The search is that of a build, which is shown the size and the
 * labels of each live drawing. Each call of `renderAs` replaces the drawing before it.
 */
export async function renderFitted(
  renderAs: (variant?: Variant) => Promise<Rendered>,
  { type, givenSettings, description }: Prepared,
  { source, mode, fit, loadSteps }: PageJob,
): Promise<Rendered & { wasTooWide: boolean }> {
  const natural = await renderAs()
  // A narrower Gantt chart needs ticks left out, which is done only to a finished SVG.
  const canFit = fit && type && type !== 'gantt'
  const wasTooWide = !!canFit && (natural.svg.viewBox?.baseVal?.width ?? 0) > fit.width
  const steps = wasTooWide && (await loadSteps())
  if (!steps || !fit) return { ...natural, wasTooWide }

  let last: { variant?: Variant | undefined; rendered: Rendered } | undefined = { rendered: natural }
  const diagram: OpenDiagram = {
    type: () => type,
    givenSettings,
    report: () => ({ ...description, type, mermaidVersion: '', messages: [], readsClock: false }),
    async draw(_mode, variant) {
      last = undefined
      last = { variant, rendered: await renderAs(variant) }
      return pictureOf(last.rendered.svg)
    },
  }
  const { variant, main } = (await steps.fitLayouts(diagram, { source, mode }, fit, pictureOf(natural.svg))) ?? {}
  const rendered = last && last.variant === variant ? last.rendered : await renderAs(variant)
  // The search widens the view for a label that would be cut off.
  const view = main?.[mode]?.viewBox
  if (variant && view) rendered.svg.setAttribute('viewBox', `${view.x} ${view.y} ${view.width} ${view.height}`)
  return { ...rendered, wasTooWide }
}

function pictureOf(svg: SVGSVGElement): Picture {
  const { x, y, width, height } = svg.viewBox.baseVal
  const toPicture = svg.getScreenCTM()?.inverse() ?? new DOMMatrix()
  const items: Item[] = []
  const range = new Range()
  const texts = document.createTreeWalker(svg, NodeFilter.SHOW_TEXT)
  for (let node = texts.nextNode(); node?.parentElement; node = texts.nextNode()) {
    const size = Number.parseFloat(getComputedStyle(node.parentElement).fontSize)
    range.selectNode(node)
    // There is a rectangle for each line of an HTML label.
    for (const line of range.getClientRects()) {
      const corner = new DOMPoint(line.x, line.y).matrixTransform(toPicture)
      const box = { x: corner.x, y: corner.y, width: line.width * toPicture.a, height: size * LINE_HEIGHT }
      items.push(item('text', { children: [item('tspan', { text: node.textContent ?? '', box })] }))
    }
  }
  return { viewBox: { x, y, width, height }, items, backdrop: undefined, overflows: false }
}
