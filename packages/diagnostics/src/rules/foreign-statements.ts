import type { Diagram } from '../diagram.ts'
import { indentOf, quoted } from '../mistake.ts'
import { type Rule, type RuleSet, replacing, rewrite } from './support/rule.ts'
import { asComment } from './support/text.ts'

const STYLED = ['flowchart', 'agentflow', 'usecase', 'state', 'class', 'er', 'requirement', 'block']

/** How each statement is written, and the types that have it. In those, a wrong one is some other mistake. */
const STATEMENTS: [pattern: RegExp, types: string[]][] = [
  [/^(style)\s+\S.*\s[\w-]+\s*:/, [...STYLED, 'venn']],
  [/^(classDef)\s+\S+\s+[\w-]+\s*:/, [...STYLED, 'quadrantchart', 'treemap']],
  [/^(class)\s+[\w, -]+\s[\w-]+;?$/, STYLED],
  [/^(linkStyle)\s+(?:[\d, ]+|default\s)/, ['flowchart', 'agentflow']],
  [/^(click)\s+\S+\s+(?:href\s|call\s|")/, ['flowchart', 'agentflow', 'class', 'state', 'gantt']],
  [/^(direction)\s+(?:TB|TD|BT|LR|RL)$/, [...STYLED, 'c4']],
  [
    /^(note)(?:\s+(?:(?:left|right|top|bottom)\s+of|over|for)\s|\s+"|\s*:)/i,
    ['sequence', 'state', 'class', 'usecase', 'wardley'],
  ],
  [/^(autonumber)$/, ['sequence']],
  [/^(activate|deactivate|participant)\s+\w+(?:$|\s+as\s)/, ['sequence', 'zenuml']],
  [/^(accTitle|accDescr)\s*:/, ['*']],
  [/^(legend)\s+[["]/, []],
  // These are PlantUML's.
  [/^(@startuml|@enduml|skinparam|!include\w*|!define|!theme|hide(?= (?:footbox|circle)))\b/, []],
  [/^(LAYOUT_\w+|SHOW_\w+|HIDE_\w+|Lay_\w+|Add\w+Tag|UpdateBoundaryStyle)\(/, []],
]
const WITHOUT_DESCRIPTIONS = ['block', 'sankey', 'mindmap', 'kanban']

const has = (types: string[], type: string): boolean =>
  types[0] === '*' ? !WITHOUT_DESCRIPTIONS.includes(type) : types.includes(type)

function foreignWord(line: string, { type }: Diagram): string | undefined {
  const [word] = STATEMENTS.flatMap(([pattern, types]) =>
    has(types, type) ? [] : (pattern.exec(line.trim())?.[1] ?? []),
  )
  return word
}

const foreignStatement: Rule = (line, diagram, site) => {
  const { lines, code, header, type } = diagram
  const word = site.line === header ? undefined : foreignWord(line, diagram)
  if (!word) return undefined
  const isNote = /^note$/i.test(word)
  const isFlowchartNote = isNote && type === 'flowchart'
  const finding = {
    column: indentOf(line),
    message: `${isFlowchartNote ? 'A flowchart has no notes' : `This type of diagram has no ${quoted(word)}`}, so the line must be a comment`,
    hint: isFlowchartNote ? 'Start it with %%, or use a node and a dotted link: A -.- n["Text"]' : 'Start it with %%',
  }
  const end =
    isNote && !/[:"]/.test(line) ? code.findIndex((text, at) => at > site.line && /^\s*end note\s*$/i.test(text)) : -1
  if (end < 0) return { ...finding, fixed: asComment(line) }
  return { ...finding, replaced: replacing(lines, site.line, end, asComment) }
}

/** A statement of another type of diagram. It becomes a comment, so that its text is kept. */
export const FOREIGN_STATEMENTS: RuleSet = {
  any: [foreignStatement],
  requirement: [
    rewrite(
      'A requirement has no such field, so the line must be a comment',
      /^\s*((?:priority|status|owner|author|source|rationale|version|description|name|title)\s*:.*)/i,
      asComment,
    ),
  ],
}
