import type { MermaidConfig } from '@mermaid-press/config'
import { remembered } from '@mermaid-press/graphics'
import type { Typefaces } from '@mermaid-press/typefaces'
import { createGlobals, type Document, type Element } from './headless/index.ts'
import { hooks } from './hooks.ts'

export interface ParsedDiagram {
  type: string
  db: object
}

/** Mermaid as scripts/build/patches.ts leaves it. */
interface PatchedMermaid {
  preprocessDiagram(source: string): { code: { cleaned: string }; config: MermaidConfig }
  mermaidAPI: {
    initialize(config: MermaidConfig): void
    defaultConfig: { maxTextSize: number }
    parse(source: string): Promise<unknown>
    getDiagramFromText(source: string): Promise<ParsedDiagram>
    render(id: string, source: string): Promise<{ element: Element; diagram: ParsedDiagram }>
  }
}

/** A page with Mermaid loaded. */
export interface Stage {
  document: Document
  api: PatchedMermaid['mermaidAPI']
  preprocess: PatchedMermaid['preprocessDiagram']
}

export async function openStage(typefaces: Typefaces): Promise<Stage> {
  const globals = createGlobals(typefaces)
  // With MathML at hand Mermaid asks for KaTeX, which is how we learn that a label holds math.
  Object.assign(globalThis, globals, { window: globalThis, self: globalThis, MathMLElement: class {} })
  globals.document.defaultView = globalThis
  // Mermaid and its dependencies look at the globals as they load.
  const { mermaidAPI, preprocessDiagram } = (await import('mermaid12')) as unknown as PatchedMermaid
  // This registers the types of diagram, which reading a directive needs.
  mermaidAPI.initialize({})
  const setUps = remembered((config) => {
    mermaidAPI.initialize(JSON.parse(config))
    return hooks.keepSetUp?.() ?? (() => mermaidAPI.initialize(JSON.parse(config)))
  }, 20)
  const initialize = (config: MermaidConfig): void => setUps(JSON.stringify(config))()
  return { document: globals.document, api: { ...mermaidAPI, initialize }, preprocess: preprocessDiagram }
}
