import { isCode } from '../diagram.ts'
import { type Rule, type RuleSet, replacing } from './support/rule.ts'
import { asComment } from './support/text.ts'

const bareFence: Rule = (line) => {
  const column = line.search(/(?<=^\s*)(?:```+|~~~+)\s*$/)
  return column < 0
    ? undefined
    : { column, message: 'A fence is not part of the diagram', hint: 'Remove this line', fixed: '' }
}

// Markdown does not close a block at a fence that shares its line, so the page below is read as more of the diagram.
const sharedLine: Rule = (line, { lines, header }, site) => {
  const [, before = '', fence, after = ''] = /^([^`]*?)(`{3,}|(?<=^\s*)~{3,})([^`]*)$/.exec(line) ?? []
  if (!fence || site.line === header || !isCode(before + after) || before.split('"').length % 2 === 0) return undefined
  const column = before.length
  if (!isCode(before) && /^[a-z][\w+-]*\s*$/.test(after)) {
    return {
      column,
      message: 'Another block starts before the diagram’s fence is closed',
      hint: `Add a line with ${fence} where the diagram stops`,
    }
  }
  const rest = replacing(lines, site.line + 1, lines.length - 1, asComment)
  const own = isCode(before) ? [before.trimEnd(), asComment(fence + after)] : [asComment(line)]
  return {
    column,
    message: 'A closing fence needs a line of its own; what follows it is not part of the diagram',
    hint: `Put ${fence} alone on a line`,
    replaced: { ...rest, [site.line]: own },
    endsFence: true,
  }
}

// Backticks are allowed in an id, so Mermaid may take the fence for a node and object only further down.
const sharedLineAbove: Rule = (_, diagram, site) => {
  const isInString = (at: number): boolean => diagram.code.slice(0, at).join('').split('"').length % 2 === 0
  const line = diagram.code.findIndex((text, at) => at < site.line && /^\s*```+[^`]/.test(text) && !isInString(at))
  const finding = line < 0 ? undefined : sharedLine(diagram.lines[line] ?? '', diagram, { line })
  return finding && { ...finding, line }
}

/** Markdown's fences that have ended up inside the diagram. */
export const FENCES: RuleSet = { any: [sharedLineAbove, bareFence, sharedLine] }
