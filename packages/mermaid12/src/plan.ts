import type { MermaidConfig } from '@mermaid-press/config'
import { backdropFor, type GivenSettings, NeedsBrowserError, type ThemedConfig, tooLong } from '@mermaid-press/drawing'
import { BACKDROPS, type Mode, ownTheme, settingOf } from '@mermaid-press/figure'
import { configFor12, ownThemeConfigFor12 } from './config.ts'
import { missingLayoutWarning } from './missing-layout.ts'
import type { Stage } from './stage.ts'

export interface Plan {
  modes: Record<Mode, { config: MermaidConfig; backdrop: string | undefined; isDark: boolean }>
  warnings: string[]
  givenSettings: GivenSettings
}

/** Decides how each mode is drawn, and leaves Mermaid set up for the light one. Throws for what cannot be drawn. */
export function planFor(
  { api, preprocess, document }: Stage,
  settings: ThemedConfig,
  source: string,
  matches13: boolean,
): Plan {
  const { shared } = settings.mermaid
  const limit = Number(shared.maxTextSize ?? api.defaultConfig.maxTextSize)
  // Comments do not count, but taking them out of a huge text would itself take minutes.
  if (source.length > 2 * limit) throw tooLong(source.length, limit)
  const { code, config: own } = preprocess(source)
  if (/^\s*zenuml\b/.test(code.cleaned)) throw new NeedsBrowserError('it is a ZenUML diagram')

  // Mermaid would draw a placeholder.
  if (code.cleaned.length > limit) throw tooLong(code.cleaned.length, limit)

  const plan = planModes(settings, own, document.typefaces.defaultFamilies, matches13)
  api.initialize(plan.modes.light.config)
  return plan
}

/** The plan for a diagram whose front matter and directives say `own`. */
export function planModes(settings: ThemedConfig, own: MermaidConfig, fontFamily: string, matches13: boolean): Plan {
  const { shared } = settings.mermaid
  const suits = ownTheme(own)
  const forMode = (mode: Mode): Plan['modes'][Mode] => ({
    config: {
      fontFamily,
      // Mermaid's default of 0 means another scribble every time.
      handDrawnSeed: 1,
      ...(suits ? ownThemeConfigFor12(shared, own) : configFor12(shared, settings.mermaid[mode], matches13)),
      // A sandbox is an iframe. The allow-list does its work.
      ...(shared.securityLevel === 'sandbox' && { securityLevel: 'strict' }),
      startOnLoad: false,
      suppressErrorRendering: true,
    },
    isDark: suits ? suits === 'dark' : (settings.backdrop[mode] ?? BACKDROPS[mode]) === BACKDROPS.dark,
    backdrop: backdropFor(mode, suits, settings.backdrop),
  })
  const layout = settingOf(own, 'layout') ?? settingOf(shared, 'layout')
  const warning = layout && missingLayoutWarning(layout)
  return {
    modes: { light: forMode('light'), dark: forMode('dark') },
    warnings: warning ? [warning] : [],
    givenSettings: [own, shared, ...(suits ? [] : [settings.mermaid.light, settings.mermaid.dark])],
  }
}
