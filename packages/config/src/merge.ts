import { mergeDeep } from './objects.ts'
import type { Options, Theme, ThemeSettings } from './options.ts'
import { asSettings, isPair } from './themes/settings.ts'

/** `upper` wins, key by key at every depth. */
export function mergeOptions(lower: Options, upper: Options): Options {
  // These are each two ways to say one thing: the upper layer's way must not lose to the lower one's.
  const choosesMermaid = upper.client?.url ?? upper.client?.version
  const client = choosesMermaid && lower.client ? { nonce: lower.client.nonce } : lower.client
  const theme = mergeThemes(upper.mermaid?.theme === undefined ? lower.theme : undefined, upper.theme)
  const merged: Options = mergeDeep({ ...lower, client, theme }, { ...upper, theme, cache: undefined })
  // A store is the user's own object, with its state.
  const cache = upper.cache ?? lower.cache
  return cache === undefined ? merged : { ...merged, cache }
}

function mergeThemes(lower: Options['theme'], upper: Options['theme']): Options['theme'] {
  if (typeof upper === 'string' || !lower || !upper) return upper ?? lower
  if (!isPair(lower) && !isPair(upper)) return mergeTheme(lower, upper)
  const below = isPair(lower) ? lower : { light: lower, dark: lower }
  const above = isPair(upper) ? upper : { light: upper, dark: upper }
  return { light: mergeTheme(below.light, above.light), dark: mergeTheme(below.dark, above.dark) }
}

function mergeTheme(lower: Theme | undefined, upper: Theme | undefined): Theme | undefined {
  if (typeof upper === 'string' || !lower || !upper) return upper ?? lower
  return mergeDeep(asSettings(lower), upper) as ThemeSettings
}
