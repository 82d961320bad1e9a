import type { Diagram } from './diagram.ts'
import { indentOf, type Mistake } from './mistake.ts'
import type { ParserProblem } from './problem.ts'
import { inMermaidsWords } from './wording.ts'

const FOREIGN_COMMENT = /(?<=^\s*)(?:%+(?![%{])|\/\/)/
const HINT = 'Write key: value, indent with spaces, and put quotes round a value that holds ":" or a bracket'

const reasonOf = ({ message }: ParserProblem): string => message.replace(/^Invalid YAML: |\.$/g, '')

export function frontMatterMistake({ lines, frontMatter }: Diagram, problem: ParserProblem): Mistake {
  const { line, column } = problem
  const open = frontMatter?.open ?? 0
  // A comment of another language, or a key with no colon, is read as text. Only the next key gives it away.
  const comment = [line - 1, line].find((at) => at > open && FOREIGN_COMMENT.test(lines[at] ?? ''))
  if (comment !== undefined) return commentMistake(lines[comment] ?? '', comment)
  const above = lines[line - 1] ?? ''
  if (line - 1 > open && /^\s*\w[^:]*$/.test(above)) {
    const message = 'A key in front matter needs a colon'
    return { line: line - 1, column: above.trimEnd().length, message, hint: 'Write key: value' }
  }
  const message = `The front matter is not valid YAML: ${reasonOf(problem)}`
  return { line, column, message, hint: HINT, ...fixYaml(lines[line] ?? '', line) }
}

/** A mistake in what `@{ }` holds. */
export function shapeDataMistake({ code }: Diagram, problem: ParserProblem): Mistake {
  const { line, column } = problem
  if (!problem.message.startsWith('Invalid YAML')) return { line, column, ...inMermaidsWords(problem.message) }
  const open = code.slice(0, line).findLastIndex((text) => text.includes('@{'))
  const start = code[open]?.lastIndexOf('@{') ?? 0
  // Without its own closing brace, the data runs on to that of the next node.
  const [data = ''] = code
    .slice(open)
    .join('\n')
    .slice(start + 2)
    .split('}')
  if (open >= 0 && data.includes('{')) {
    return { line: open, column: start, message: 'This "@{" is never closed', hint: 'Add the closing }', reaches: line }
  }
  const mistake = { line, column, message: `What @{ } holds is not valid YAML: ${reasonOf(problem)}`, hint: HINT }
  return { ...mistake, ...fixYaml(code[line] ?? '', line) }
}

function commentMistake(text: string, line: number): Mistake {
  const message = 'A comment in front matter starts with #'
  const fixed = text.replace(FOREIGN_COMMENT, '#')
  const edits = [{ line, lines: [fixed], description: message }]
  return { line, column: indentOf(text), message, hint: `Write ${fixed.trim()}`, edits }
}

// The line is not YAML, so no YAML parser can take it apart.
function fixYaml(text: string, line: number): Partial<Mistake> {
  const [, key, value] = /^(\s*(?:title|label): +)([^"'\s].*: .*?|[@`*%[].*?)\s*$/.exec(text) ?? []
  if (!key) return {}
  const fixed = key + JSON.stringify(value)
  return { hint: `Write ${fixed.trim()}`, edits: [{ line, lines: [fixed], description: 'This value needs quotes' }] }
}
