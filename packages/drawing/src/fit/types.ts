import * as charts from './charts.ts'
import * as graphs from './graphs.ts'
import { sequenceSteps } from './sequence.ts'
import type { Steps } from './steps.ts'

/** By the start of Mermaid's name for the type. */
const STEPS: Record<string, Steps> = {
  flowchart: graphs.graphSteps('flowchart', true),
  swimlane: graphs.graphSteps('flowchart', true),
  agentflow: graphs.graphSteps('agentflow'),
  usecase: graphs.graphSteps('usecase'),
  state: graphs.graphSteps('state'),
  class: graphs.classSteps,
  er: graphs.entitySteps,
  mindmap: graphs.mindMapSteps,
  c4: graphs.c4Steps,
  architecture: graphs.architectureSteps,
  sequence: sequenceSteps,
  gantt: charts.ganttSteps,
  git: charts.gitSteps,
  timeline: charts.timelineSteps,
  journey: charts.journeySteps,
  kanban: charts.kanbanSteps,
  pie: charts.pieSteps,
  packet: charts.packetSteps,
  xychart: charts.xyChartSteps,
  quadrant: charts.quadrantSteps,
  radar: charts.radarSteps,
  sankey: charts.sankeySteps,
  treemap: charts.treemapSteps,
  venn: charts.vennSteps,
  wardley: charts.wardleySteps,
  cynefin: charts.cynefinSteps,
}

export const stepsFor = (type: string): Steps => STEPS[/^[a-z\d]*/.exec(type)?.[0] ?? ''] ?? graphs.textSteps
