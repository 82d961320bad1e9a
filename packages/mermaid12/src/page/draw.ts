import { isFromTheRight, mayHoldPageColors, type Variant } from '@mermaid-press/drawing'
import type { Mermaid } from 'mermaid12'
import { findParts } from '../parts/index.ts'
import { improveLiveContrast } from './contrast.ts'
import { renderFitted } from './fit.ts'
import { prefixIds } from './ids.ts'
import type { PageJob } from './job.ts'
import { label } from './label.ts'
import { openToPage } from './open.ts'
import { markParts } from './parts.ts'
import { prepare } from './prepare.ts'
import { type Rendered, render } from './render.ts'
import { letShrink } from './size.ts'
import { createStage } from './stage.ts'
import { applyStyles, releaseStyles } from './styles.ts'

export interface PageDrawing {
  svg: SVGSVGElement
  name: string
  isEnglish: boolean
  /** Its natural width, in pixels. */
  width: number
  /** Whether Mermaid's own layout was too wide for the place. */
  wasTooWide: boolean
  /** The colour that the page must paint behind it. */
  backdrop: string | undefined
  warnings: string[]
  /** Call this once the SVG is in `view`. With `isInteractive`, it gets its click callbacks and tooltips. */
  mount(view: HTMLElement, isInteractive: boolean): void
}

/** Draws a diagram out of sight. Throws if it is wrong. Calls must not overlap, since Mermaid's settings are global. */
export async function drawInPage(mermaid: Mermaid, given: PageJob): Promise<PageDrawing> {
  const pageColors = [given.source, given.mermaid].some(mayHoldPageColors) && (await given.loadSteps())?.pageColors
  const colors = pageColors ? pageColors.newTable() : undefined
  const job = colors
    ? { ...given, mermaid: colors.inSettings(given.mermaid), source: colors.inSource(given.source) }
    : given
  releaseStyles()
  const stage = createStage(job.place.clientWidth)
  try {
    const prepared = await prepare(mermaid, job)
    const { description, warnings } = prepared
    let isFirst = true
    const renderAs = (variant?: Variant): Promise<Rendered> => {
      if (!isFirst) prepared.configureFor(variant)
      isFirst = false
      // The drawing before has the same id, so its styles must go.
      stage.replaceChildren()
      releaseStyles()
      return render(mermaid, job.id, variant?.source ?? job.source, stage)
    }
    const { svg, bindFunctions, wasTooWide } = await renderFitted(renderAs, prepared, job)
    if (job.contrast || job.fit) takeOwnDirections(svg)
    const backdrop = job.contrast ? await improveLiveContrast(svg, prepared, job, colors) : prepared.backdrop
    if (pageColors && colors) {
      pageColors.bindElement(colors, svg, job.mode)
      applyStyles(svg)
    }
    markParts(svg, findParts<Element>(svg, prepared, job.source))
    const name = label(svg, description, job)
    const width = letShrink(svg)
    const mount = (view: HTMLElement, isInteractive: boolean): void => {
      releaseStyles()
      try {
        if (isInteractive) bindFunctions?.(view)
      } finally {
        // Binding finds elements by the ids that Mermaid gave them, so it comes first.
        prefixIds(svg)
        openToPage(svg)
      }
    }
    return { svg, name, isEnglish: description.isEnglish, width, wasTooWide, backdrop, warnings, mount }
  } finally {
    stage.remove()
  }
}

function takeOwnDirections(svg: SVGSVGElement): void {
  for (const { style, textContent } of svg.querySelectorAll<SVGElement>('text,foreignObject :is(div,p)')) {
    if (isFromTheRight(textContent)) style.unicodeBidi = 'plaintext'
  }
}
