import {
  backdropFor,
  type DiagramMessage,
  mergeSettings,
  NeedsMermaid12Error,
  type OpenDiagram,
  type OpenOptions,
  type Picture,
  type Variant,
} from '@mermaid-press/drawing'
import { describeDiagram, type Mode, ownTheme } from '@mermaid-press/figure'
import { siteConfigFor } from './config.ts'
import type { Context } from './engine.ts'
import { withNumberedEntities } from './entities.ts'
import type { Measurer } from './fonts.ts'
import { type Asked, type Gap, gapOf, gapsInSettings, noteOf, warningOf } from './gaps.ts'
import { callConfig, parseDiagram } from './parse.ts'
import { placeOf } from './place.ts'
import { Parts } from './read/parts.ts'
import { readPicture } from './read/picture.ts'
import { type Loaded, type Rendered, render } from './render.ts'
import { messageOf } from './warnings.ts'

const MODES: Mode[] = ['light', 'dark']

export async function openDiagram(context: Context, source: string, options: OpenOptions): Promise<OpenDiagram> {
  const { settings } = context
  const { fonts } = settings
  const { type, own, outline } = await parseDiagram(context, source)
  const runsCallbacks = !options.isAuto || settings.isInPage || settings.mermaid.shared.securityLevel === 'loose'
  const asked: Asked = {
    source,
    type,
    own,
    runsCallbacks,
    site: MODES.map((mode) => siteConfigFor(mode, settings, own)),
  }
  const messages = new Map<string, DiagramMessage>()
  const loaded: Loaded = { packs: new Map() }
  // Both modes of a layout must be measured alike, whatever other layouts are tried between them.
  const exactLayouts = new Set<Variant | undefined>(fonts.hasOwnFont ? [undefined] : [])
  let mermaidVersion = ''

  function take(gaps: Gap[], others: DiagramMessage[]): void {
    const unique = [...new Map(gaps.map((gap) => [gap.feature, gap])).values()]
    if (options.isAuto && unique.length > 0) throw new NeedsMermaid12Error(unique.map(noteOf))
    for (const each of [...unique.map(warningOf), ...others])
      if (!messages.has(each.message)) messages.set(each.message, each)
  }

  async function draw(mode: Mode, variant?: Variant): Promise<Picture> {
    const isExact = exactLayouts.has(undefined) || exactLayouts.has(variant)
    const config = callConfig(
      context,
      mergeSettings(siteConfigFor(mode, settings, own), variant?.settings),
      own,
      source,
      isExact,
    )
    const rendered = await render(
      context,
      { source: variant ? withNumberedEntities(variant.source) : source, type, now: options.now },
      config,
      loaded,
    )
    const { svg, pass } = rendered
    const [gaps, warnings] = findingsOf(rendered, asked, context)
    // The writer can do nothing about a setting that fit has chosen.
    take(
      gaps,
      warnings.filter(({ message }) => !namesOf(variant).some((name) => message.includes(name))),
    )
    mermaidVersion ||= /data-mermaid-version="([^"]*)"/.exec(svg)?.[1] ?? '13'

    let overflows = false
    const used = pass.measurer as Measurer
    const measurer: Measurer = {
      id: used.id,
      metrics: (font) => used.metrics(font),
      width(text, font, style) {
        const width = used.width(text, font, style)
        overflows ||= !isExact && (fonts.overflows?.(text, font, width) ?? false)
        return width
      },
    }
    const parts = new Parts(source, type)
    const picture = readPicture(svg, { measurer, familiesFor: fonts.familiesFor, inserts: pass.inserts, parts })
    if (!overflows) return { ...picture, backdrop: backdropFor(mode, ownTheme(own), settings.backdrop) }
    exactLayouts.add(variant)
    return draw(mode, variant)
  }

  take(gapsInSettings(asked), [])
  return {
    draw,
    type: () => type,
    givenSettings: [own, ...asked.site],
    report: () => ({
      ...describeDiagram(type, outline, options.isEnglish),
      type,
      mermaidVersion,
      messages: [...messages.values()],
      // A Gantt chart can also stand inside another diagram.
      readsClock: type === 'gantt' || /^\s*gantt\s*$/m.test(source),
    }),
  }
}

const namesOf = (variant: Variant | undefined): string[] =>
  Object.entries(variant?.settings ?? {}).flatMap(([section, values]) =>
    Object.keys(Object(values)).map((key) => `${section}.${key}`),
  )

/** What one drawing left out: the gaps, which Mermaid 12 could fill, and the warnings for the rest. */
function findingsOf({ svg, warnings, pass }: Rendered, asked: Asked, { settings }: Context): [Gap[], DiagramMessage[]] {
  const { source } = asked
  const gaps: Gap[] = []
  const messages: DiagramMessage[] = []
  const warn = (message: string, sought: string | RegExp): void =>
    void messages.push({ severity: 'warning', message, ...placeOf(source, sought) })

  for (const warning of warnings) {
    // Our own warning names the pack to install.
    if (warning.code === 'ICON_NOT_RENDERED' && pass.missingIcons.size > 0) continue
    const gap = gapOf(warning, asked)
    const message = gap ? undefined : messageOf(warning, source)
    if (gap) gaps.push(gap)
    if (message) messages.push(message)
  }
  for (const [name, message] of pass.missingIcons) {
    if (settings.isInPage && name.includes(':fa-'))
      gaps.push({ feature: "icons from the page's Font Awesome", ...placeOf(source, name) })
    else warn(message, source.includes(name) ? name : name.replace(/.*:/, ''))
  }
  if (pass.hasMath && !pass.typeset) gaps.push({ feature: 'math without `assets`', ...placeOf(source, '$$') })
  if (svg.includes('class="edge-step-dot') && !svg.includes('edge-step-badge'))
    warn('The animation of steps is left out. Set `flowchart.stepNumbers` to number them.', /\bstep\s*:/)
  return [gaps, messages]
}
