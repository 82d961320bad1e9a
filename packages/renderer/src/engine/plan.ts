import type { MermaidConfig } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { BACKDROPS, type Mode, missingLayoutWarning, ownTheme, settingOf } from '@mermaid-press/figure'
import { type EngineSettings, NeedsBrowserError } from './contract.ts'
import type { Stage } from './stage.ts'

export interface Plan {
  modes: Record<Mode, { config: MermaidConfig; backdrop: string | undefined; isDark: boolean }>
  warnings: string[]
}

const tooLong = ({ length }: string, limit: number): DiagramError =>
  new DiagramError(`The diagram has ${length} characters, and mermaid.maxTextSize is ${limit}`, {
    hint: 'Split the diagram, or raise mermaid.maxTextSize in the options',
  })

/** Decides how each mode is drawn, and leaves Mermaid set up for the light one. Throws for what cannot be drawn. */
export function planFor({ api, preprocess, document }: Stage, settings: EngineSettings, source: string): Plan {
  const { shared } = settings.mermaid
  const limit = Number(shared.maxTextSize ?? api.defaultConfig.maxTextSize)
  // Comments do not count, but taking them out of a huge text would itself take minutes.
  if (source.length > 2 * limit) throw tooLong(source, limit)
  const { code, config: own } = preprocess(source)
  if (/^\s*zenuml\b/.test(code.cleaned)) throw new NeedsBrowserError('it is a ZenUML diagram')

  // Mermaid would draw a placeholder.
  if (code.cleaned.length > limit) throw tooLong(code.cleaned, limit)

  const suits = ownTheme(own)
  const forMode = (mode: Mode): Plan['modes'][Mode] => ({
    config: {
      fontFamily: document.typefaces.defaultFamilies,
      // Mermaid's default of 0 means another scribble every time.
      handDrawnSeed: 1,
      ...shared,
      ...(!suits && settings.mermaid[mode]),
      // A sandbox is an iframe. The allow-list does its work.
      ...(shared.securityLevel === 'sandbox' && { securityLevel: 'strict' }),
      startOnLoad: false,
      suppressErrorRendering: true,
    },
    isDark: suits ? suits === 'dark' : (settings.backdrop[mode] ?? BACKDROPS[mode]) === BACKDROPS.dark,
    backdrop: suits ? (suits === mode ? undefined : BACKDROPS[suits]) : settings.backdrop[mode],
  })
  const modes = { light: forMode('light'), dark: forMode('dark') }
  api.initialize(modes.light.config)

  const layout = settingOf(own, 'layout') ?? settingOf(shared, 'layout')
  const warning = layout && missingLayoutWarning(layout)
  return { modes, warnings: warning ? [warning] : [] }
}
