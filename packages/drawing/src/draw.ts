import type { Mode } from '@mermaid-press/figure'
import type { DiagramReport, Engine, OpenOptions } from './engine.ts'
import { finish } from './finish/index.ts'
import type { Picture } from './item.ts'

export interface Job extends OpenOptions {
  source: string
  alt?: string | undefined
  /** Draws this mode alone. */
  mode?: Mode | undefined
}

export interface FinishSettings {
  darkSelector: string
  contrast: boolean
}

export interface Drawing extends DiagramReport {
  /** It holds the accessible name and the description too. */
  svg: string
  /** Every id in the SVG starts with this. Replace it throughout to show the same drawing twice on a page. */
  id: string
  width: number
  height: number
}

/** The way from source to finished SVG, which is the same for every engine, in Node and in a browser. */
export async function drawDiagram(engine: Engine, job: Job, settings: FinishSettings): Promise<Drawing> {
  const diagram = await engine.open(job.source, job)
  const pictures: Partial<Record<Mode, Picture>> = {}
  for (const mode of job.mode ? [job.mode] : (['light', 'dark'] as const)) pictures[mode] = await diagram.draw(mode)

  const report = diagram.report()
  const name = job.alt || report.name
  const { darkSelector, contrast } = settings
  return { ...report, name, ...finish(pictures, { name, description: report.description, darkSelector, contrast }) }
}
