import type { Options, Theme, ThemeSettings } from '../options.ts'

export const isPair = (theme: Options['theme']): theme is { light?: Theme; dark?: Theme } =>
  typeof theme === 'object' && ('light' in theme || 'dark' in theme || Object.keys(theme).length === 0)

export const asSettings = (theme: Theme | undefined): ThemeSettings =>
  typeof theme === 'string' ? { theme } : (theme ?? {})
