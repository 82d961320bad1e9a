import type { Part } from '@mermaid-press/drawing'

/** Marks what the page's CSS may restyle. */
export const OPEN = 'data-mermaid-open'

// Groups and HTML labels stay shielded, since a page may well have rules for `.label`, `.node` or `p`.
const PAINTED = 'rect,circle,ellipse,line,path,polygon,polyline,text,tspan'

/** Gives the nodes and links of a live drawing the attributes that they have in a finished SVG. */
export function markParts(svg: Element, parts: Map<Element, Part>): void {
  // An invisible link has an id too, by which the viewer would follow it.
  for (const element of svg.querySelectorAll('.edge-thickness-invisible,.edgeLabel>[data-id^=L_]')) {
    element.removeAttribute('data-id')
  }
  for (const [element, { id, from, to, classes }] of parts) {
    for (const [name, value] of Object.entries({ id, from, to })) if (value) element.setAttribute(`data-${name}`, value)
    if (classes.length === 0) continue
    element.classList.add(...classes)
    for (const each of [element, ...element.querySelectorAll(PAINTED)])
      each.toggleAttribute(OPEN, each.matches(PAINTED))
  }
}
