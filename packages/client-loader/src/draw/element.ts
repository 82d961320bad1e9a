import type { Drawing } from '@mermaid-press/drawing'
import { describeDiagram } from '@mermaid-press/figure'
import { pageNonce } from '../runtime/settings.ts'
import type { DrawRequest } from './renderer.ts'

const EMPTY = { title: '', accTitle: '', accDescr: '', nodes: [], links: [], entries: [] }

/** A finished SVG as an element, with ids of its own and its accessible name and description. */
export function toElement(drawing: Drawing, { id, alt, caption }: DrawRequest): { svg: SVGSVGElement; name: string } {
  const template = document.createElement('template')
  template.innerHTML = drawing.svg.replaceAll(drawing.id, id)
  const svg = template.content.firstElementChild as SVGSVGElement
  for (const style of svg.querySelectorAll('style')) style.nonce = pageNonce()

  const isUntitled = !alt && drawing.name === describeDiagram(drawing.type, EMPTY).name
  const name = caption && isUntitled ? `${drawing.name}: ${caption}` : drawing.name
  svg.setAttribute('aria-label', name)
  if (!drawing.description) describeByLabels(svg)
  return { svg, name }
}

/** For a type of diagram whose connections we cannot put in words. */
function describeByLabels(svg: SVGSVGElement): void {
  const labels = new Set([...svg.querySelectorAll('text')].map(({ textContent }) => textContent.trim()))
  if (labels.size === 0) return
  const desc = document.createElementNS(svg.namespaceURI, 'desc')
  desc.id = `${svg.id}-desc`
  desc.textContent = [...labels].join(', ')
  svg.prepend(desc)
  svg.setAttribute('aria-describedby', desc.id)
}
