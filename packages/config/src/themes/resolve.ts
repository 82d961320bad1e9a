import { BACKDROPS, isDarkTheme, type Mode } from '@mermaid-press/figure'
import { caretChoices, isCaret } from '../carets.ts'
import { isMapping, type Mapping, mergeDeep } from '../objects.ts'
import type { MermaidConfig, Options, ThemeSettings } from '../options.ts'
import { declaredMode, hasFixedColors, hasOnlyPageColors } from './colors.ts'
import { defaultDark, MERMAID_THEMES, mermaidName, THEMED_TYPES } from './mermaid.ts'
import { preset } from './presets.ts'
import { asSettings, isPair } from './settings.ts'

interface Themes {
  mermaid: Record<Mode | 'shared', MermaidConfig>
  backdrop: Partial<Record<Mode, string>>
}

export function resolveThemes(theme: Options['theme'], mermaid: MermaidConfig, keepCarets: boolean): Themes {
  const { theme: name, themeVariables, themeCSS, ...rest } = mermaid
  const shared = withMermaidNames(rest)
  const themes: Themes = { mermaid: { shared, light: {}, dark: {} }, backdrop: {} }
  for (const mode of ['light', 'dark'] as const) {
    const chosen = isPair(theme) ? theme[mode] : theme
    const settings: ThemeSettings = mergeDeep({ theme: name, themeVariables, themeCSS }, asSettings(chosen))
    const choice = !keepCarets && isCaret(settings.theme) ? caretPair(settings.theme)?.[mode] : undefined
    if (choice) settings.theme = choice
    const isForMode = choice !== undefined || (isPair(theme) && chosen !== undefined)
    const { config, suits } = resolveMode(settings, mode, shared, isForMode)
    // Colours given for one mode were chosen for it, whichever theme they start from.
    const isTailored = isForMode && hasFixedColors(asSettings(chosen)) && !declaredMode(settings)
    themes.mermaid[mode] = config
    if (suits !== mode && !isTailored) themes.backdrop[mode] = BACKDROPS[suits]
  }
  return themes
}

function resolveMode(
  settings: ThemeSettings,
  mode: Mode,
  shared: MermaidConfig,
  isForMode: boolean,
): { config: MermaidConfig; suits: Mode } {
  const { theme: name, ...overrides } = settings
  // Mermaid's `auto` follows the system. Here it follows the site, as no theme does.
  if (name === undefined || name === 'auto') {
    // Colours picked against one background cannot be trusted on the other.
    const suits = declaredMode(settings) ?? (hasFixedColors(settings) && !isForMode ? 'light' : mode)
    return { config: { ...(suits === 'dark' && defaultDark(shared)), ...overrides }, suits }
  }
  if (isCaret(name)) return { config: { ...settings }, suits: mode }
  const base = preset(name, mode, shared)
  if (base) return { config: adjustPreset(base, shared, overrides), suits: mode }
  const declared = declaredMode(settings)
  if (name === 'base' && !declared && hasOnlyPageColors(settings)) {
    const forDark = mode === 'dark' ? { themeVariables: { darkMode: true, background: BACKDROPS.dark } } : {}
    return { config: mergeDeep({ theme: name, ...forDark }, overrides), suits: mode }
  }
  // Only `base` derives its colours from the variables; the other themes stay what they are.
  const suits = name === 'base' && declared ? declared : isDarkTheme(name) ? 'dark' : 'light'
  return { config: { theme: mermaidName(name), ...overrides }, suits }
}

function adjustPreset(base: MermaidConfig, shared: MermaidConfig, overrides: ThemeSettings): MermaidConfig {
  const { themeCSS, look = shared.look } = overrides
  const presetCss = (base.onlyIn12 as ThemeSettings).themeCSS
  const onlyIn12 = { look, themeCSS: themeCSS && (isCaret(themeCSS) ? themeCSS : `${presetCss}\n${themeCSS}`) }
  return mergeDeep(base, { look: shared.look, handDrawnSeed: shared.handDrawnSeed }, overrides, { onlyIn12 })
}

function caretPair(caret: string): Record<Mode, string> | undefined {
  const names = caretChoices(caret)?.filter((name) => MERMAID_THEMES.includes(name)) ?? []
  const dark = names.find(isDarkTheme)
  const light = names.find((name) => !isDarkTheme(name))
  return dark && light ? { light, dark } : undefined
}

function withMermaidNames(config: Mapping): Mapping {
  const renamed = THEMED_TYPES.filter((type) => isMapping(config[type]) && config[type].theme === 'light')
  return mergeDeep(config, Object.fromEntries(renamed.map((type) => [type, { theme: mermaidName('light') }])))
}
