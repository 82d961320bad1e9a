import { DRAWN_EVENT, type DrawnDetail, draw } from '@mermaid-press/client-loader/browser'
import { diagnose, fixDiagram } from '@mermaid-press/diagnostics'
import { BACKDROPS, type Mode } from '@mermaid-press/figure'
import { page } from '../page.ts'
import { cell } from '../state/cell.ts'
import { withMermaid } from './mermaid.ts'

export interface Mistake {
  message: string
  hint: string | undefined
  line: number
  column: number
  /** The whole text, mended, if a rule can do that. */
  fixed: string | undefined
}

export interface Outcome {
  source: string
  mistake?: Mistake
  warnings: string[]
}

export interface Drawing {
  /** Of the document that it shows. */
  key: string
  svg: SVGSVGElement
  mode: Mode
  ground: string
}

export interface Wish {
  key: string
  source: string
  mode: Mode
  themeName: string
}

/** What Mermaid made of the latest text. */
export const outcome = cell<Outcome>({ source: '', warnings: [] })
/** The last drawing that succeeded. */
export const drawing = cell<Drawing | undefined>(undefined)

/** Draws as the site's client route would. `place` puts a new drawing in the page, where its styles need it. */
export function drawPreview(wish: Wish, isCurrent: () => boolean, place: (svg?: Element) => void): Promise<void> {
  const { key, source, mode } = wish
  const { config, backdrop } = page.themes.find(({ name }) => name === wish.themeName) ?? page.themes[0]
  const { fontFamily, contrast } = page
  const settings = { base: location.href, mermaidUrl: '', darkSelector: '', config, backdrop, fontFamily, contrast }

  return withMermaid(async (mermaid) => {
    if (!isCurrent()) return
    const figure = document.createElement('figure')
    const drawn = new Promise<DrawnDetail>((resolve) =>
      figure.addEventListener(DRAWN_EVENT, (event) => resolve((event as CustomEvent<DrawnDetail>).detail)),
    )
    const isEmpty = !source.trim()
    if (!isEmpty) await draw(mermaid, settings, { figure, source, mode, fontsLoaded: 0, isCurrent })
    if (!isCurrent()) return
    const { svg, error, warnings }: Omit<DrawnDetail, 'mode'> = isEmpty ? { warnings: [] } : await drawn

    if (svg || isEmpty || drawing.get()?.key !== key) {
      place(svg)
      const ground = figure.style.background || BACKDROPS[mode]
      drawing.set(svg instanceof SVGSVGElement ? { key, svg, mode, ground } : undefined)
    }
    if (svg || isEmpty) return outcome.set({ source, warnings })
    const { message, hint, line, column } = await diagnose(source, error, mermaid.parse)
    const fixed = (await fixDiagram(source, mermaid.parse))?.source
    if (isCurrent()) outcome.set({ source, warnings, mistake: { message, hint, line, column, fixed } })
  })
}
