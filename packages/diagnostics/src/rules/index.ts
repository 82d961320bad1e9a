import type { Diagram } from '../diagram.ts'
import { commonRules, dashedLink, trailingComment } from './common.ts'
import { FLOWCHART, FLOWCHART_HEADER, plainArrow } from './flowchart.ts'
import { hideLabels, labelQuotes } from './labels.ts'
import { hideStrings, hideText, type Mask, type Rule } from './rule.ts'
import { CLASS, ER, GANTT, GIT, PIE, SEQUENCE, STATE } from './types.ts'
import { unclosed } from './unclosed.ts'

const withCommon = (mask: Mask, own: Rule[] = []): Rule[] => [
  trailingComment(mask),
  ...commonRules(mask),
  unclosed,
  ...own,
  dashedLink(mask),
]

const OTHER = withCommon(hideStrings)
const BY_TYPE = new Map([
  ['flowchart', withCommon(hideLabels, FLOWCHART)],
  ['agentflow', withCommon(hideLabels, [plainArrow, labelQuotes])],
  ['usecase', withCommon(hideLabels, [plainArrow, labelQuotes])],
  ['block', withCommon(hideLabels, [plainArrow])],
  ['architecture', withCommon(hideLabels, [plainArrow])],
  ['quadrantchart', withCommon(hideStrings, [plainArrow])],
  ['xychart', withCommon(hideStrings, [plainArrow])],
  ['mindmap', withCommon(hideLabels, [labelQuotes])],
  ['kanban', withCommon(hideLabels, [labelQuotes])],
  ['sequence', withCommon(hideText, SEQUENCE)],
  ['state', withCommon(hideText, STATE)],
  ['class', withCommon(hideText, CLASS)],
  ['er', withCommon(hideStrings, ER)],
  ['pie', withCommon(hideStrings, PIE)],
  ['gitgraph', withCommon(hideStrings, GIT)],
  ['gantt', withCommon(hideText, GANTT)],
])

export function rulesFor({ type, header }: Diagram, line: number): Rule[] {
  const rules = BY_TYPE.get(type) ?? OTHER
  if (line !== header) return rules
  return type === 'flowchart' ? [...FLOWCHART_HEADER, ...rules] : OTHER
}
