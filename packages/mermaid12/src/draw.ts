import type { MermaidConfig } from '@mermaid-press/config'
import type { Picture } from '@mermaid-press/drawing'
import { resetRandom } from '@mermaid-press/drawing'
import type { Mode } from '@mermaid-press/figure'
import { flatten } from './flatten/index.ts'
import { type Element, isElement, isText } from './headless/index.ts'
import { findParts } from './parts/index.ts'
import type { Plan } from './plan.ts'
import type { ParsedDiagram, Stage } from './stage.ts'

/** Gives Mermaid's own SVG from a real browser. `id` is for `mermaid.render`. */
export type DrawInBrowser = (source: string, config: MermaidConfig, id: string) => Promise<string>

/** The finishing gives new ids, so one serves for every drawing, and Mermaid's style sheets repeat. */
const ID = 'diagram'

export async function drawMode(
  stage: Stage,
  source: string,
  { config, isDark }: Plan['modes'][Mode],
  warnings: Set<string>,
  browser: DrawInBrowser | undefined,
): Promise<ParsedDiagram & { picture: Picture }> {
  const { document, api } = stage
  // Some parts of some diagrams take the colour of the page's text.
  document.body.setAttribute('style', `color:${isDark ? '#fff' : '#000'}`)
  resetRandom()
  api.initialize(config)
  try {
    const { element, diagram } = await (browser
      ? drawInBrowser(stage, source, config, browser)
      : drawHere(stage, source))
    const picture = flatten(element, findParts(element, diagram, source))
    for (const url of document.unmeasuredImages) {
      warnings.add(
        `The size of the image "${url}" is a guess, since the build fetches nothing. Give it a width and a height.`,
      )
    }
    return { picture, type: diagram.type, db: diagram.db }
  } finally {
    document.body.replaceChildren()
    document.unmeasuredImages.clear()
  }
}

interface Drawn {
  element: Element
  diagram: ParsedDiagram
}

async function drawHere({ api }: Stage, source: string): Promise<Drawn> {
  const drawn = await api.render(ID, source)
  decodeEntities(drawn.element)
  return drawn
}

async function drawInBrowser(stage: Stage, source: string, config: MermaidConfig, draw: DrawInBrowser): Promise<Drawn> {
  // Parsing here first gives the same errors and the same description with either engine.
  await stage.api.parse(source)
  const diagram = await stage.api.getDiagramFromText(source)
  const { body } = stage.document
  body.innerHTML = await draw(source, config, ID)
  return { element: body.querySelector('svg') as Element, diagram }
}

/** Mermaid hides `#amp;` and the like from its parsers behind these marks, and restores them as it writes markup. */
const HIDDEN_ENTITY = /ﬂ°(°?)(\w+)¶ß/g

function decodeEntities(svg: Element): void {
  const scratch = svg.ownerDocument.createElement('div')
  const decode = (text: string): string =>
    text.replace(HIDDEN_ENTITY, (_all, isNumber: string, name: string) => {
      scratch.innerHTML = `&${isNumber && '#'}${name};`
      return scratch.textContent
    })
  for (let node = svg.firstChild; node; node = node.following(svg)) {
    if (isText(node) && node.data.includes('¶ß')) node.textContent = decode(node.data)
    if (!isElement(node)) continue
    const element = node
    element.attributeMap.forEach((value, name) => {
      if (value.includes('¶ß')) element.setAttribute(name, decode(value))
    })
  }
}
