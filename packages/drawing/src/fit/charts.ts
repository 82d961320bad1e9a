import type { MermaidConfig } from '@mermaid-press/config/portable'
import { type Situation, type Steps, textOf } from './steps.ts'

/** The widths to try for a chart. Wider ones follow, in case labels collide in the first. */
function widthsFor({ natural, column, wanted }: Situation): number[] {
  const first = Math.max(column, Math.min(wanted, column * 1.1))
  return [first, first * 1.15, first * 1.35].filter((width) => width < natural.width).map(Math.round)
}

/** For a chart that takes its size from a setting. */
const sized = (settingsFor: (width: number) => MermaidConfig): Steps =>
  function* (situation) {
    yield* widthsFor(situation).map(settingsFor)
  }

export const ganttSteps: Steps = function* ({ natural, column }) {
  // The names of sections stand in the left margin, and overrun Mermaid's own if they are long.
  const left = Math.min(...natural.labels.map(({ box }) => box.x))
  const names = natural.labels.filter(({ box }) => box.x < left + 4 && box.x < 20)
  const margin = Math.max(20, ...names.map(({ box }) => Math.ceil(box.x + box.width + 6)))
  for (const scale of [1, 1.12, 1.3, 1.6]) {
    const useWidth = Math.round(column * scale)
    if (useWidth < natural.width)
      yield { gantt: { useWidth, leftPadding: Math.min(margin, Math.round(useWidth * 0.36)), rightPadding: 24 } }
  }
}

export const gitSteps: Steps = function* () {
  for (const [commit, branch] of [
    [13, 16],
    [16, 18],
    [19, 20],
  ] as const) {
    const themeVariables = {
      commitLabelFontSize: `${commit}px`,
      tagLabelFontSize: `${commit - 1}px`,
      fontSize: `${branch}px`,
    }
    yield { themeVariables, gitGraph: { diagramPadding: 4 } }
  }
}

export const timelineSteps: Steps = function* ({ natural }) {
  const timeline = { leftMargin: 0, padding: 4 }
  yield { timeline }
  for (const factor of [1.2, 1.45, 1.75]) yield { timeline, ...textOf(natural.textSize * factor) }
}

export const journeySteps: Steps = function* () {
  const margins = { diagramMarginX: 8, leftMargin: 60, maxLabelWidth: 120 }
  yield { journey: { ...margins, width: 130, taskMargin: 12 } }
  yield { journey: { ...margins, width: 100, taskMargin: 6, height: 66 } }
  yield { journey: { ...margins, width: 80, taskMargin: 4, height: 82 } }
}

export const kanbanSteps: Steps = function* () {
  for (const sectionWidth of [160, 130, 108]) yield { kanban: { sectionWidth, padding: 4 } }
}

export const pieSteps: Steps = function* () {
  yield { pie: { legendPosition: 'bottom' } }
}

export const packetSteps: Steps = function* ({ natural, column }) {
  for (const scale of [1, 1.15, 1.4])
    yield { packet: { bitWidth: Math.floor((32 * column * scale) / natural.width), paddingX: 2 } }
}

export const xyChartSteps = sized((width) => ({
  xyChart: { width, height: Math.max(380, Math.round(width * 0.7)), titleFontSize: width < 500 ? 16 : 20 },
}))

export const quadrantSteps = sized((side) => ({
  quadrantChart: {
    chartWidth: side,
    chartHeight: side,
    titleFontSize: 16,
    quadrantLabelFontSize: 14,
    xAxisLabelFontSize: 14,
    yAxisLabelFontSize: 14,
  },
}))

export const radarSteps = sized((side) => ({
  radar: { width: Math.round(side * 0.6), height: Math.round(side * 0.6) },
}))
export const sankeySteps = sized((width) => ({ sankey: { width } }))
export const vennSteps = sized((width) => ({ venn: { width, height: Math.max(360, Math.round(width * 0.56)) } }))
export const wardleySteps = sized((width) => ({ 'wardley-beta': { width } }))
export const cynefinSteps = sized((width) => ({ cynefin: { width, padding: 12 } }))

/** Mermaid leaves out a value that its tile is too low for, so each width is tried at several heights. */
export const treemapSteps: Steps = function* (situation) {
  for (const width of widthsFor(situation))
    for (const nodeHeight of [52, 66, 80]) yield { treemap: { nodeWidth: width / 10, nodeHeight, padding: 4 } }
}
