import type { MermaidConfig } from '@mermaid-press/config/portable'
import type { Picture } from '@mermaid-press/drawing'
import { PAGE_WIDTH } from '@mermaid-press/graphics'
import type { Typefaces } from '@mermaid-press/typefaces'
import type { Mermaid } from 'mermaid12'
import { flatten } from '../flatten/index.ts'
import { Document } from '../headless/dom/document.ts'
import type { Element } from '../headless/index.ts'
import { findParts } from '../parts/index.ts'
import type { ParsedDiagram } from '../stage.ts'

/** Mermaid removes any element of the page that has this id. */
const ID = 'mermaid-press-12'

/** Gives Mermaid's own SVG. It is laid out as wide as the build's page, which decides the width of a Gantt chart. */
export async function drawOutOfSight(mermaid: Mermaid, source: string, config: MermaidConfig): Promise<string> {
  const stage = Object.assign(document.createElement('div'), { className: `${ID}-stage`, inert: true })
  stage.style.cssText = `all:initial;display:block;position:fixed;top:0;height:0;overflow:hidden;opacity:0;width:${PAGE_WIDTH}px`
  // The labels are laid out again without the page's styles, so they must be measured without them too.
  const textContent = `.${stage.className} foreignObject :not(svg,foreignObject svg *,img,font,table,td,th){all:revert}`
  const reset = Object.assign(document.createElement('style'), { textContent })
  document.body.append(reset, stage)
  try {
    mermaid.initialize(config)
    return (await mermaid.render(ID, source, stage)).svg
  } finally {
    stage.remove()
    reset.remove()
  }
}

export function readDrawing(
  svg: string,
  diagram: ParsedDiagram,
  source: string,
  typefaces: Typefaces,
  isDark: boolean,
): Picture {
  const { body } = new Document(typefaces)
  // Some parts of some diagrams take the colour of the page's text.
  body.setAttribute('style', `color:${isDark ? '#fff' : '#000'}`)
  body.innerHTML = svg
  const element = body.querySelector('svg') as Element
  return flatten(element, findParts(element, diagram, source))
}
