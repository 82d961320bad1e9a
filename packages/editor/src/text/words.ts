import { TEMPLATES } from './templates.ts'

/** The word that names a diagram's type: the first after any front matter, directives and comments. */
export function headerOf(source: string): string {
  const body = source.replace(/^\s*---[\s\S]*?(\n\s*---|$)/, '').replace(/%%\{[\s\S]*?\}%%|%%.*/g, '')
  return /[\w-]+/.exec(body)?.[0] ?? ''
}

export const HEADERS = new Map(TEMPLATES.map(({ name, source }) => [headerOf(source), name]))

const stemOf = (header: string): string => header.replace(/-(beta|v2|elk)$/, '').replace(/^graph$/, 'flowchart')

export function typeNameOf(source: string): string {
  const header = headerOf(source)
  return [...HEADERS].find(([known]) => stemOf(known) === stemOf(header))?.[1] ?? (header || 'Empty')
}

const STYLING = 'classDef class style click direction TB TD BT LR RL'
const C4 = 'Person Person_Ext System System_Ext SystemDb Container ContainerDb Component System_Boundary Rel BiRel'

const KEYWORDS: Record<string, string> = {
  flowchart: `subgraph end linkStyle ${STYLING}`,
  swimlane: `subgraph end linkStyle ${STYLING}`,
  sequenceDiagram:
    'participant actor as activate deactivate Note note over left right of loop alt else opt par and critical option break rect box end autonumber create destroy',
  classDiagram: `namespace note for cssClass link ${STYLING}`,
  stateDiagram: `state as note left right of end ${STYLING}`,
  erDiagram: `PK FK UK ${STYLING}`,
  gantt: 'dateFormat axisFormat tickInterval excludes todayMarker section done active crit milestone after until',
  pie: 'showData',
  journey: 'section',
  timeline: 'section',
  gitGraph: 'commit branch checkout switch merge cherry-pick id tag type order NORMAL REVERSE HIGHLIGHT',
  architecture: 'group service junction in',
  xychart: 'x-axis y-axis bar line horizontal',
  quadrantChart: 'x-axis y-axis quadrant-1 quadrant-2 quadrant-3 quadrant-4',
  requirementDiagram:
    'requirement functionalRequirement element id text risk verifymethod type docref contains copies derives satisfies verifies refines traces',
  block: `columns block space end ${STYLING}`,
  radar: 'axis curve max min graticule ticks showLegend',
  venn: 'set union text style',
  c4: 'context container component dynamic deployment person softwareSystem group deploymentNode infrastructureNode instances legend style direction',
  zenuml: 'as new return if else while for forEach loop opt par try catch finally',
  wardley: 'anchor component evolve pipeline note',
}

export function keywordsOf(header: string): string[] {
  const stem = stemOf(header)
  const own = stem.startsWith('C4') ? C4 : Object.hasOwn(KEYWORDS, stem) && KEYWORDS[stem]
  // After these headers comes only data.
  if (stem === 'json' || stem === 'yaml') return []
  return ['title', 'accTitle', 'accDescr', ...(own ? own.split(' ') : [])]
}
