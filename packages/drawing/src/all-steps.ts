import { leaveGapsForLabels } from './contrast/gaps.ts'
import { improveContrast } from './contrast/index.ts'
import { type Drawing, drawWithSteps, type FinishSettings, type Job, type OptionalSteps } from './draw.ts'
import type { Engine } from './engine.ts'
import { foldModes } from './finish/fold.ts'
import { modeRules } from './finish/mode-rules.ts'
import { showInOneMode } from './finish/one-mode.ts'
import { fitLayouts } from './fit/layouts.ts'
import { PAGE_COLORS } from './page-colors/in-page.ts'

export const OPTIONAL_STEPS: OptionalSteps = {
  fitLayouts,
  improveContrast,
  leaveGapsForLabels,
  pageColors: PAGE_COLORS,
}

/** From source to finished SVG, for a caller that can afford to load every step at once. */
export const drawDiagram = (engine: Engine, job: Job, settings: FinishSettings): Promise<Drawing> =>
  drawWithSteps(engine, job, settings, {
    fitLayouts,
    improveContrast,
    bothModes: { foldModes, showInOneMode, modeRules },
  })
