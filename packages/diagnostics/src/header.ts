import { type Diagram, startOf } from './diagram.ts'
import { KEYWORDS } from './keywords.ts'
import { type Mistake, quoted } from './mistake.ts'

const letters = (word: string): string => word.toLowerCase().replace(/[^a-z\d]/g, '')
const stem = (word: string): string =>
  letters(word)
    .replace(/^user(?=journey)/, '')
    .replace(/(?:diagram|chart)?(?:beta|v2)?$/, '')

/** Whether the two differ in one short stretch only. */
function isTypo(typed: string, keyword: string): boolean {
  const shorter = Math.min(typed.length, keyword.length)
  let [start, end] = [0, 0]
  while (start < shorter && typed[start] === keyword[start]) start++
  while (start + end < shorter && typed.at(-1 - end) === keyword.at(-1 - end)) end++
  return start + end >= Math.max(3, typed.length - 2, keyword.length - 2)
}

/** Why Mermaid found no diagram type. */
export function headerMistake(diagram: Diagram): Mistake {
  return openDirective(diagram) ?? strayFrontMatter(diagram) ?? wrongKeyword(diagram)
}

/** A keyword can be near enough to choose a parser, which then refuses it. */
export function refusedHeader(diagram: Diagram): Mistake | undefined {
  const keyword = wrongKeyword(diagram)
  return strayFrontMatter(diagram) ?? (keyword.edits && keyword)
}

/** A directive that is never closed swallows the rest of the diagram. */
export function openDirective({ lines }: Diagram): Mistake | undefined {
  const line = lines.findLastIndex((text) => text.includes('%%{'))
  const text = lines[line]
  if (text === undefined || lines.slice(line).join('').includes('}%%')) return undefined
  const message = 'This directive is never closed'
  const isWhole = text.split('{').length === text.split('}').length
  const edits = isWhole ? [{ line, lines: [text.replace(/\}\s*%*\s*$/, '}%%')], description: message }] : undefined
  return { line, column: text.indexOf('%%{'), message, hint: 'End it with }%%', edits }
}

export function openFrontMatter(diagram: Diagram): Mistake {
  const hint = 'End it with a line of ---, indented like the first'
  return { ...startOf(diagram, diagram.header), message: 'This front matter is never closed', hint }
}

function strayFrontMatter(diagram: Diagram): Mistake | undefined {
  const { frontMatter, header, code } = diagram
  if (!code[header]?.trim().startsWith('---')) return undefined
  if (!frontMatter) return openFrontMatter(diagram)
  const hint = 'Move what it holds into the first, and remove these lines'
  return { ...startOf(diagram, header), message: 'A diagram has only one front matter', hint }
}

function wrongKeyword(diagram: Diagram): Mistake {
  const { lines, code, header: line } = diagram
  const place = startOf(diagram, line)
  const start = 'Start with its type, such as flowchart TD or sequenceDiagram'
  const [text = '', rest = ''] = [lines[line], code[line]?.trim()]
  const fixed = (message: string, hint: string, to: string): Mistake => {
    return { ...place, message, hint, edits: [{ line, lines: [to], description: message }] }
  }
  if (!rest) return { ...place, message: 'The diagram is empty', hint: start }
  if (/^(?:(?:`{3,}|~{3,})\s*(?:mermaid)?|mermaid)$/i.test(rest)) {
    const message = `${quoted(rest)} belongs to the fence, not the diagram`
    const fences = code.flatMap((text, at) => (at === line || /^\s*(?:`{3,}|~{3,})\s*$/.test(text) ? [at] : []))
    const edits = fences.map((at) => ({ line: at, lines: [''], description: message }))
    return { ...place, message, hint: 'Remove this line', edits }
  }
  if (/^(?:%(?!%)|\/\/|#)/.test(rest)) {
    const comment = text.replace(/%|\/\/|#+/, '%%')
    return fixed('A comment starts with %%', `Write ${comment.trim()}`, comment)
  }
  const typed = /^\S+?(?:\s(?:diagram|chart|graph|map)(?:-v2|-beta)?\b)?(?=[\s:;]|$)/i.exec(rest)?.[0] ?? rest
  const message = `${quoted(typed)} is not a diagram type`
  const keyword =
    KEYWORDS.find((word) => letters(word) === letters(typed)) ?? KEYWORDS.find((word) => stem(word) === stem(typed))
  if (keyword && keyword !== typed) return fixed(message, `Write ${keyword}`, text.replace(typed, keyword))
  const near = KEYWORDS.find((word) => word !== typed && isTypo(letters(typed), letters(word)))
  return { ...place, message, hint: near ? `Did you mean ${near}?` : start }
}
