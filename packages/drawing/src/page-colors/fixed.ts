// Some of Mermaid's colours follow no setting. Under the `site` theme they count as stand-ins too.
import { mixCss, siteHues } from '@mermaid-press/config/site-variables'
import { lightened, parseColor, type Rgba } from '@mermaid-press/graphics'

export type Pair = [drawn: Rgba, css: string]

/** Gives the colours of one of the theme's series, in both modes. */
export type Series = (name: string) => Pair[]

const SANKEY = '#4e79a7 #f28e2c #e15759 #76b7b2 #59a14f #edc949 #af7aa1 #ff9da7 #9c755f #bab0ab'
const JOURNEY = '#8fbc8f #7cfc00 #00ffff #20b2aa #b0e0e6 #ffffe0'
const ICON_TILE = '#087ebf'

const paired = (drawn: string, colors: string[]): Pair[] =>
  drawn.split(' ').map((hex, at) => [parseColor(hex) as Rgba, colors[at] as string])

const paler = (css: string): string => mixCss('var(--_page)', css, 0.6)
const brightened = (color: Rgba): Rgba => {
  const channel = (at: 0 | 1 | 2): number => Math.min(255, Math.round(color[at] * 1.2))
  return [channel(0), channel(1), channel(2), 1]
}

const BY_TYPE: Record<string, (series: Series) => Pair[]> = {
  sankey: () => paired(SANKEY, [...siteHues(0.68), ...siteHues(0.56)]),
  journey: () => paired(JOURNEY, siteHues(0.68)),
  architecture: () => paired(ICON_TILE, siteHues(0.52)),
  kanban: (series) =>
    series('cScale').flatMap(([color, css]) => [0.1, -0.1].map((by): Pair => [lightened(color, by), paler(css)])),
  timeline: (series) => [
    ...series('cScale').map(([color, css]): Pair => [brightened(color), paler(css)]),
    ...series('cScaleInv').map(([color, css]): Pair => [brightened(color), css]),
  ],
}

const TYPE = new RegExp(`^[ \\t]*(${Object.keys(BY_TYPE).join('|')})(?:-beta)?(?:[ \\t]+[A-Z]{2})?[ \\t]*$`, 'm')

export const fixedColorsOf = (source: string, series: Series): Pair[] =>
  BY_TYPE[TYPE.exec(source)?.[1] ?? '']?.(series) ?? []
