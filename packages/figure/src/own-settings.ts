import { isDarkTheme, type Mode } from './modes.ts'

type Section = Record<string, unknown> | undefined

/** A diagram can set these at the top, or in the section for its type. */
export function settingOf(config: object, key: 'theme' | 'layout' | 'look'): string | undefined {
  const sections: Section[] = [...Object.values(config), config]
  return sections.map((section) => section?.[key]).find((value) => typeof value === 'string')
}

/** The mode that suits the theme which a diagram names for itself, if it names one. */
export function ownTheme(config: { themeVariables?: unknown }, theme = settingOf(config, 'theme')): Mode | undefined {
  // With `auto`, the diagram follows the site.
  if (!theme || theme === 'auto') return undefined
  return isDarkTheme(theme) || String((config.themeVariables as Section)?.darkMode) === 'true' ? 'dark' : 'light'
}
