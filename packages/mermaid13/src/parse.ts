import type { MermaidConfig } from '@mermaid-press/config/portable'
import type { DiagramOutline } from '@mermaid-press/figure'
import { configFor13, siteConfigFor } from './config.ts'
import type { Context } from './engine.ts'
import { checkFontSizes, checkSize } from './limits.ts'
import { outlineOf } from './outline.ts'

export interface ParsedDiagram {
  type: string
  /** What its front matter and directives set. */
  own: MermaidConfig
  outline: DiagramOutline
}

const MAY_HOLD_SETTINGS = /^\s*---|%%\{/

/** The configuration for one call of Mermaid's. Equal ones share Mermaid's parse of a source. */
export function callConfig(
  { settings: { fonts } }: Context,
  site: MermaidConfig,
  own: MermaidConfig,
  source: string,
  isExact: boolean,
): MermaidConfig {
  const measuring = fonts.exact && (isExact ? { measurer: fonts.exact } : { deterministic: true })
  return { fontFamily: fonts.defaultFamilies, ...configFor13(site, own, source), ...measuring }
}

/** Parses a diagram, and holds it to the limits. */
export function parseDiagram(context: Context, source: string): Promise<ParsedDiagram> {
  const { mermaid, settings, limits } = context
  return context.guarded(source, async () => {
    const own: MermaidConfig = MAY_HOLD_SETTINGS.test(source) ? (await mermaid.parse(source)).config : {}
    const site = siteConfigFor('light', settings, own)
    const config = callConfig(context, site, own, source, settings.fonts.hasOwnFont ?? false)
    const prepared = await mermaid.prepare(source, { config })
    const outline = outlineOf(prepared.diagramType, prepared.parse.model)
    await checkSize(mermaid, source, prepared, outline, limits)
    checkFontSizes(source, [own, site])
    return { type: prepared.diagramType, own, outline }
  })
}
