import type { Mode } from '@mermaid-press/figure'
import { mergeDeep } from '../objects.ts'
import type { MermaidConfig } from '../options.ts'
import { mixCss as mix, siteHues } from './site-variables.ts'
import { type Palette, themeCSS, themeVariables } from './variables.ts'

const [PAGE, INK, TINT, BORDER] = ['var(--_page)', 'var(--_ink)', 'var(--_tint)', 'var(--_border)']

const sitePalette = (mode: Mode): Palette => ({
  background: PAGE,
  node: mix(PAGE, TINT, mode === 'dark' ? 0.15 : 0.12),
  border: BORDER,
  line: mix(PAGE, INK, 0.72),
  text: INK,
  tint: TINT,
  strokes: mode === 'dark' ? [...siteHues(0.69), ...siteHues(0.82)] : [...siteHues(0.52), ...siteHues(0.4)],
  mix,
})

/** As in C4's own colours, the wider an element's scope, the stronger its fill, and what is external is grey. */
const C4_SHARES = { Person: 0.36, System: 0.26, Container: 0.17, Component: 0.09 }

function c4Colors(): { themeVariables: Record<string, string>; c4: Record<string, string> } {
  const themeVariables: Record<string, string> = { c4ElementTextColor: INK }
  const c4: Record<string, string> = {}
  for (const [kind, share] of Object.entries(C4_SHARES)) {
    const colors = {
      [kind]: [mix(PAGE, TINT, share), BORDER],
      [`External${kind}`]: [mix(PAGE, INK, 0.08), mix(PAGE, INK, 0.55)],
    } as Record<string, [string, string]>
    for (const [name, [fill, border]] of Object.entries(colors)) {
      Object.assign(themeVariables, { [`c4${name}BgColor`]: fill, [`c4${name}BorderColor`]: border })
      const stem = name.replace('External', 'external_').toLowerCase()
      for (const shape of kind === 'Person' ? [''] : ['', '_db', '_queue'])
        Object.assign(c4, { [`${stem}${shape}_bg_color`]: fill, [`${stem}${shape}_border_color`]: border })
    }
  }
  return { themeVariables, c4 }
}

/** The `site` theme. Its colours are CSS, which the reader's browser works out from `SITE_VARIABLES`. */
export function siteTheme(mode: Mode, shared: MermaidConfig): MermaidConfig {
  const palette = sitePalette(mode)
  const variables = themeVariables(palette, siteHues(0.68), mode)
  const { c4, themeVariables: forC4 } = c4Colors()
  // Bars are large, and would be heavy in the colours of lines.
  const xyChart = { plotColorPalette: [...siteHues(0.65), ...siteHues(mode === 'dark' ? 0.8 : 0.45)].join() }
  return {
    theme: 'base',
    // The text is as large as in the default theme. At the 16 px of `base`, fewer diagrams fit a phone.
    themeVariables: { ...variables, ...forC4, fontSize: '14px', secondBkg: variables.secondaryColor, xyChart },
    // A section replaces the site's, so it holds that too.
    onlyIn12: mergeDeep({ look: 'classic', themeCSS: themeCSS(palette, mode), c4 }, { c4: shared.c4 }),
  }
}
