import type { MermaidConfig } from '@mermaid-press/config/portable'
import { settingOf } from '@mermaid-press/figure'

/** The themes that Mermaid 13 has renamed. */
const OLD_NAMES = new Map([
  ['classic', 'default'],
  ['classic-dark', 'dark'],
])

/** Mermaid 13's `default` and `dark` are these themes with a few other colours. */
const LIKE_13 = new Map([
  ['default', like('redux-color', { fill: '#f0f1fe', border: '#6a6fdc', ink: '#1f2240', background: '#ffffff' })],
  ['dark', like('redux-dark-color', { fill: '#23254a', border: '#8a8ff5', ink: '#e8e9f7', background: '#13141f' })],
])

/* @__NO_SIDE_EFFECTS__ */
function like(theme: string, { fill, border, ink, background }: Record<string, string>): MermaidConfig {
  const borders = { primaryBorderColor: border, nodeBorder: border }
  const inks = { primaryTextColor: ink, textColor: ink, nodeTextColor: ink, lineColor: ink, arrowheadColor: ink }
  return { theme, themeVariables: { mainBkg: fill, background, edgeLabelBackground: background, ...borders, ...inks } }
}

function withOldNames(config: MermaidConfig): MermaidConfig {
  const entries = Object.entries(config).map(([key, value]) => {
    if (key === 'theme') return [key, OLD_NAMES.get(value as string) ?? value]
    return [key, OLD_NAMES.has(Object(value).theme) ? withOldNames(value as MermaidConfig) : value]
  })
  return Object.fromEntries(entries)
}

/**
 * What Mermaid 12 gets for one mode of the site. With `matches13`, the default themes take the colours that they have
 * in Mermaid 13, so that the diagram suits its neighbours.
 */
export function configFor12(shared: MermaidConfig, mode: MermaidConfig, matches13: boolean): MermaidConfig {
  const { onlyIn12, ...themed } = mode
  const config = { ...shared, ...themed }
  const like13 = matches13 ? LIKE_13.get(String(config.theme ?? 'default')) : undefined
  if (!like13) return withOldNames({ ...config, ...(onlyIn12 as object) })
  const themeVariables = { ...(like13.themeVariables as object), ...(config.themeVariables as object) }
  return withOldNames({ ...config, theme: like13.theme, themeVariables })
}

/** What Mermaid 12 gets for a diagram that names its own theme. It passes over a name that it does not know. */
export function ownThemeConfigFor12(shared: MermaidConfig, own: object): MermaidConfig {
  const theme = OLD_NAMES.get(settingOf(own, 'theme') ?? '')
  return withOldNames({ ...shared, ...(theme && { theme }) })
}
