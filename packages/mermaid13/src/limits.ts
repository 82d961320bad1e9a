import type { MermaidConfig } from '@mermaid-press/config/portable'
import { DiagramError } from '@mermaid-press/diagnostics'
import { pastLimit, tooLong, tooManyShapes } from '@mermaid-press/drawing'
import type { DiagramOutline } from '@mermaid-press/figure'
import { toPixels } from '@mermaid-press/graphics'
import type { Mermaid, MermaidError, Prepared } from 'mermaid'
import { placeAt, placeOf } from './place.ts'

export interface Limits {
  characters: number
  /** Of a flowchart. */
  links: number
  shapes: number
}

export const limitsOf = ({ maxTextSize, maxEdges }: MermaidConfig, shapes: number): Limits => ({
  characters: Number(maxTextSize ?? 50_000),
  links: Number(maxEdges ?? 500),
  shapes,
})

/** Mermaid's own limits count other things than ours do, so they are set to stop only what is far past ours. */
export const mermaidLimits = ({ characters, links, shapes }: Limits): MermaidConfig => ({
  maxSourceLength: 2 * characters,
  maxEdges: Math.max(5000, links, shapes),
  maxNodes: Math.max(10_000, shapes),
  maxDepth: Math.max(100, shapes),
  maxOutputLength: Math.max(20_000_000, shapes * 10_000),
})

const FLOWCHARTS = /^(flowchart|swimlane|agentflow)/
const GRAPHS = /^(flowchart|swimlane|agentflow|state|class|er$|requirement|mindmap|usecase)/

/** Comments do not count, up to twice the limit in all. */
export function checkLength(source: string, { characters }: Limits): void {
  if (source.length <= characters) return
  const { length } = source.length > 2 * characters ? source : source.replace(/^[ \t]*%%(?!\{).*\n?/gm, '')
  if (length > characters) throw tooLong(length, characters)
}

async function tooManyLinks(mermaid: Mermaid, source: string, limits: Limits): Promise<DiagramError> {
  // Asked again with this limit, Mermaid says which link is the first past it.
  const config = { limits: { ...mermaidLimits(limits), maxEdges: limits.links } }
  const { line, column } = Object(await mermaid.prepare(source, { config }).catch((error: MermaidError) => error))
  return new DiagramError(`The diagram has more links than maxEdges, which is ${limits.links}`, {
    ...{ line, column },
    hint: 'Split it, or raise mermaid.maxEdges in the site’s options',
  })
}

/** Says one of Mermaid's own limits by the name of the setting that raises it. Other errors are given back. */
export async function withOurLimit(error: unknown, mermaid: Mermaid, source: string, limits: Limits): Promise<unknown> {
  const { code, limit, shortMessage } = Object(error) as MermaidError
  if (code !== 'LIMIT' || limit === 'maxLayoutWork') return error
  if (limit === 'maxEdges' && FLOWCHARTS.test(mermaid.detectType(source))) return tooManyLinks(mermaid, source, limits)
  if (limit !== 'maxDepth' || /\d/.test(shortMessage)) return tooManyShapes(limits.shapes)
  return new DiagramError('The diagram is nested too deeply to draw')
}

type BlockDiagramPart = { span?: number; cells?: number; children?: BlockDiagramPart[] }

const cellsIn = (blocks: BlockDiagramPart[] = []): number =>
  blocks.reduce((sum, { cells, children }) => sum + (cells ?? 1) + cellsIn(children), 0)

function shapesIn({ diagramType, parse }: Prepared, { nodes, links }: DiagramOutline): number {
  const model = parse.model as { blocks?: BlockDiagramPart[]; rows?: unknown[] }
  if (diagramType === 'block') return cellsIn(model.blocks)
  if (diagramType === 'packet') return model.rows?.length ?? 0
  return GRAPHS.test(diagramType) ? nodes.length + links.length : 0
}

/**
 * Routing links between lanes takes time that grows with about the cube of their number, where every other layout
 * draws `limits.shapes` in under a second. So this share of the limit is all that may close a loop there.
 */
const LOOPS_IN_LANES = 0.1

/** Refuses, before any layout, a diagram that would take minutes to draw. */
export async function checkSize(
  mermaid: Mermaid,
  source: string,
  prepared: Prepared,
  outline: DiagramOutline,
  limits: Limits,
): Promise<void> {
  const { nodes, links } = outline
  const type = prepared.diagramType
  if (FLOWCHARTS.test(type) && links.length > limits.links) throw await tooManyLinks(mermaid, source, limits)
  if (shapesIn(prepared, outline) > limits.shapes) throw tooManyShapes(limits.shapes)
  if (prepared.config.layout === 'swimlane' && links.length - nodes.length > limits.shapes * LOOPS_IN_LANES) {
    const cause = `The diagram is too dense to lay out in lanes, with ${links.length} links between ${nodes.length} nodes`
    const { message, hint } = pastLimit(cause, 'shapes')
    throw new DiagramError(message, { hint })
  }
}

const LARGEST_FONT = 1000
const STYLED_SIZE = /(?<=(?:^\s*(?:style|classDef|linkStyle)\s|\bstyle=)[^\n]{0,500})font-size\s*:\s*([\w.+%]+)/gm

function absurdFont(size: unknown, place?: { line: number; column: number }): DiagramError | undefined {
  if ((toPixels(String(size), 16, 16) ?? 0) <= LARGEST_FONT) return undefined
  const hint = `Give a size of at most ${LARGEST_FONT}px`
  return new DiagramError(`A font size of ${size} is too large to draw`, { ...place, hint })
}

function fontSizesIn(config: object): unknown[] {
  return Object.entries(config).flatMap(([key, value]) => {
    if (typeof value === 'object' && value) return fontSizesIn(value)
    return /(font|text)size$/i.test(key) && key !== 'maxTextSize' ? [value] : []
  })
}

/** `settings` are the site's and the diagram's own. */
export function checkFontSizes(source: string, settings: object[]): void {
  const errors = settings.flatMap(fontSizesIn).map((size) => absurdFont(size, placeOf(source, String(size))))
  if (source.includes('font-size')) {
    for (const found of source.matchAll(STYLED_SIZE)) errors.push(absurdFont(found[1], placeAt(source, found.index)))
  }
  const first = errors.find(Boolean)
  if (first) throw first
}
