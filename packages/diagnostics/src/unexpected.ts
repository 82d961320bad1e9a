import { isInBlock } from './blocks.ts'
import { type Diagram, startOf } from './diagram.ts'
import { type Mistake, quoted } from './mistake.ts'
import type { ParserProblem } from './problem.ts'
import { inMermaidsWords } from './wording.ts'

const FORMS: Record<string, string> = {
  flowchart: 'Nodes and links are written A["Label"] -->|text| B',
  sequence: 'A message is written A->>B: text, and a note Note over A: text',
  class: 'A relation is written A <|-- B : text, and a member A : +name',
  state: 'A transition is written A --> B : text',
  er: 'A relationship is written A ||--o{ B : text, and an attribute as its type and then its name',
  gantt: 'A task is written Name : id, 2030-01-31, 3d',
  journey: 'A step is written Name: 5: Actor',
  pie: 'A slice is written "Name" : 42',
  gitgraph: 'A line starts with commit, branch, checkout, merge or cherry-pick',
  architecture: 'A service is written service id(icon)[Label], and an edge a:R -- L:b',
  sankey: 'A flow is written Source,Target,42',
  quadrantchart: 'A point is written Name: [0.3, 0.6]',
  xychart: 'A series is written bar [1, 2, 3] or line [1, 2, 3]',
  packet: 'A field is written 0-15: "Name"',
}

// Where a statement starts or ends, Mermaid lists all that may follow, which says less than naming what is there.
const VAGUE = /^Unexpected character|^Expected (?:(?!, got ).)*(?:line break|statement|end of the text)/

/** For a mistake that no rule knows: what is wrong at the place, and what a right line looks like. */
export function unexpected(diagram: Diagram, problem: ParserProblem): Mistake {
  const { line, column } = problem
  const text = diagram.code[line]?.trimEnd() ?? ''
  const said = inMermaidsWords(problem.message)
  const hint = said.hint ?? formOf(diagram)
  const isCloser = column === startOf(diagram, line).column && /^(?:end|\});?$/.test(text.trim())
  if (isCloser && line > diagram.header && !isInBlock(diagram, line)) {
    const message = `This "${text.trim().replace(';', '')}" has nothing to close`
    return { line, column, message, hint: 'Remove it, or open its block' }
  }
  if (!VAGUE.test(said.message)) return { line, column, message: said.message, hint }
  const found = /[\p{L}\p{N}_]+|[-=.<>]+|\S/u.exec(text.slice(column))
  if (!found) return { ...unfinished(diagram, line), hint }
  const place = { line, column: column + found.index }
  const name = /\p{C}/u.test(found[0]) ? `The invisible character U+${codeOf(found[0])}` : quoted(found[0])
  return { ...place, message: `${name} is not expected here`, hint }
}

export function unfinished(diagram: Diagram, line: number): Mistake {
  const column = diagram.code[line]?.trimEnd().length ?? 0
  return { line, column, message: 'This line stops before its statement is complete', hint: formOf(diagram) }
}

const formOf = ({ type }: Diagram): string | undefined => (Object.hasOwn(FORMS, type) ? FORMS[type] : undefined)

const codeOf = (character: string): string =>
  (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
