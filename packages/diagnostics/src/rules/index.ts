import type { Diagram } from '../diagram.ts'
import { ACTIVATIONS } from './activations.ts'
import { ARROWS } from './arrows.ts'
import { C4 } from './c4.ts'
import { CHARACTERS } from './characters.ts'
import { CLASS } from './class.ts'
import { COMMENTS } from './comments.ts'
import { ENTITIES } from './entities.ts'
import { ER } from './er.ts'
import { ER_ATTRIBUTES } from './er-attributes.ts'
import { FENCES } from './fences.ts'
import { FLOWCHART } from './flowchart.ts'
import { FLOWCHART_NAMES } from './flowchart-names.ts'
import { FLOWCHART_STYLES } from './flowchart-styles.ts'
import { FOREIGN_STATEMENTS } from './foreign-statements.ts'
import { GANTT } from './gantt.ts'
import { GIT } from './git.ts'
import { HEADER_LINE } from './header-line.ts'
import { LABEL_QUOTES } from './label-quotes.ts'
import { LINE_BREAKS } from './line-breaks.ts'
import { LINK_STYLES } from './link-styles.ts'
import { METADATA } from './metadata.ts'
import { MISPLACED } from './misplaced.ts'
import { PARTICIPANT_NAMES } from './participant-names.ts'
import { QUOTED_TEXT } from './quoted-text.ts'
import { RESERVED_IDS } from './reserved-ids.ts'
import { SECOND_DIAGRAM } from './second-diagram.ts'
import { SEPARATORS } from './separators.ts'
import { SEQUENCE } from './sequence.ts'
import { SEQUENCE_GROUPS } from './sequence-groups.ts'
import { STATE } from './state.ts'
import { STATE_NAMES } from './state-names.ts'
import { SUBGRAPHS } from './subgraphs.ts'
import type { Rule, RuleSet } from './support/rule.ts'
import { TREE_TEXT } from './tree-text.ts'
import { UNCLOSED } from './unclosed.ts'

/**
 * Every rule. To add one, write a file beside this that exports a `RuleSet`, and name it here.
 * Where two rules could fix a line, or advise on it, the earlier one does.
 */
export const RULES: RuleSet[] = [
  FENCES,
  COMMENTS,
  CHARACTERS,
  SECOND_DIAGRAM,
  HEADER_LINE,
  MISPLACED,
  LINK_STYLES,
  FOREIGN_STATEMENTS,
  LINE_BREAKS,
  SUBGRAPHS,
  UNCLOSED,
  ARROWS,
  METADATA,
  SEPARATORS,
  TREE_TEXT,
  LABEL_QUOTES,
  QUOTED_TEXT,
  ENTITIES,
  RESERVED_IDS,
  FLOWCHART_NAMES,
  STATE_NAMES,
  PARTICIPANT_NAMES,
  FLOWCHART_STYLES,
  FLOWCHART,
  ACTIVATIONS,
  SEQUENCE_GROUPS,
  SEQUENCE,
  STATE,
  CLASS,
  ER_ATTRIBUTES,
  ER,
  GANTT,
  GIT,
  C4,
]

const rulesAt = (...places: string[]): Rule[] =>
  RULES.flatMap((set) => Object.entries(set).flatMap(([place, rules]) => (places.includes(place) ? rules : [])))

/** Shows a rule only the statements that follow the keyword and its semicolon. */
const afterKeyword =
  (rule: Rule): Rule =>
  (line, diagram, site) => {
    const keyword = /^\s*[\w-]+(?:\s+\w+)?\s*;/.exec(line)?.[0] ?? ''
    const finding = rule(line.slice(keyword.length), diagram, site)
    if (!finding || finding.replaced) return undefined
    const fixed = finding.fixed === undefined ? undefined : keyword + finding.fixed
    return { ...finding, column: keyword.length + finding.column, fixed }
  }

export function rulesFor({ type, header, code }: Diagram, line: number): Rule[] {
  if (line !== header) return rulesAt('any', type)
  if (type !== 'flowchart' || !code[line]?.includes(';')) return rulesAt('header', 'any')
  return [...rulesAt('header'), ...rulesAt('any', type).map(afterKeyword)]
}
