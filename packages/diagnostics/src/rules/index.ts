import type { Diagram } from '../diagram.ts'
import { commonRules, dashedLink, trailingComment } from './common.ts'
import { FLOWCHART, FLOWCHART_HEADER, plainArrow, secondDiagram } from './flowchart.ts'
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
  ['flowchart', withCommon(hideLabels, [secondDiagram, ...FLOWCHART])],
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

/** Shows a rule only the statements that follow the keyword and its semicolon. */
const afterKeyword =
  (rule: Rule): Rule =>
  (line, diagram) => {
    const keyword = /^\s*[\w-]+(?:\s+\w+)?\s*;/.exec(line)?.[0] ?? ''
    const finding = rule(line.slice(keyword.length), diagram)
    const mended = finding?.mended === undefined ? undefined : keyword + finding.mended
    return finding && { ...finding, column: keyword.length + finding.column, mended }
  }

const FIRST_FLOWCHART_LINE = [...FLOWCHART_HEADER, ...withCommon(hideLabels, FLOWCHART).map(afterKeyword)]

export function rulesFor({ type, header }: Diagram, line: number): Rule[] {
  if (line !== header) return BY_TYPE.get(type) ?? OTHER
  return type === 'flowchart' ? FIRST_FLOWCHART_LINE : OTHER
}
