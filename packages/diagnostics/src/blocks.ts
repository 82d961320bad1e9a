import { type Diagram, isCode, startOf } from './diagram.ts'
import { indentOf, type Mistake, quoted } from './mistake.ts'

export interface StatementBlock {
  line: number
  opener: string
  closer: string
}

const ENDED: Record<string, RegExp> = {
  flowchart: /^subgraph(?=\s|$)(?!\s*[-=]{2})/,
  er: /^subgraph(?=\s|$)/,
  agentflow: /^(?:flow|global)(?=\s|$)/,
  sequence: /^(?:loop|alt|opt|par|par_over|critical|break|rect|box)(?=\s|$)(?!\s*-+[>x)])/i,
  block: /^block(?=:|$)/,
  usecase: /^systemBoundary\b/,
}

const NEARLY_END = /^(?:end(?:[-_]?(?:if|subgraph|loop|alt|opt))?|edn|ned|en|ennd|endd)$/i

/** Whether the text is one word that was meant as `end`, with a wrong letter or one stray character. */
const isNearlyEnd = (text: string): boolean => NEARLY_END.test(text) || text.replace(/\W/, '') === 'end'

function opened(text: string, type: string): Omit<StatementBlock, 'line'> | undefined {
  const word = ENDED[type]?.exec(text)?.[0]
  if (word && !/;\s*end;?$/.test(text)) return { opener: word, closer: 'end' }
  if (type === 'state' && /^note (?:left|right) of [^:]*$/i.test(text)) return { opener: 'note', closer: 'end note' }
  const bracesAreShapes = type in ENDED && type !== 'er' && !/(?:@|accDescr\s*)\{$/.test(text)
  return text.endsWith('{') && !bracesAreShapes ? { opener: '{', closer: '}' } : undefined
}

function closes(text: string, { closer }: StatementBlock, type: string): boolean {
  if (closer === '}') return /^\}|^[^{]*\}$/.test(text)
  const word = text.replace(/\s*(?:;|%%.*)$/, '')
  return (type === 'flowchart' ? word : word.toLowerCase()) === closer
}

/** The blocks that the lines leave open, outermost first. */
function walk({ type, header }: Diagram, code: string[], byIndent: boolean): StatementBlock[] {
  const stack: StatementBlock[] = []
  const skipped: StatementBlock[] = []
  for (const [line, raw] of code.entries()) {
    if (line <= header) continue
    const text = raw.trim()
    const top = stack.at(-1)
    const block = opened(text, type)
    if (top && closes(text, top, type)) {
      const aligned = stack.findLastIndex(
        (open) => closes(text, open, type) && indentOf(code[open.line]) === indentOf(raw),
      )
      if (byIndent && aligned >= 0) skipped.push(...stack.splice(aligned + 1))
      stack.pop()
    } else if (block) stack.push({ ...block, line })
  }
  return [...skipped, ...stack].sort((a, b) => a.line - b.line)
}

export const opensBlock = ({ code, type }: Diagram, line: number): boolean =>
  opened(code[line]?.trim() ?? '', type) !== undefined

export const endsWithBlockBrace = (text: string, type: string): boolean => opened(text.trim(), type)?.opener === '{'

/** The innermost block that is open at a line. */
export const enclosingBlock = (diagram: Diagram, line: number): StatementBlock | undefined =>
  walk(diagram, diagram.code.slice(0, line), false).at(-1)

export const isInBlock = (diagram: Diagram, line: number): boolean => enclosingBlock(diagram, line) !== undefined

/** Whether a line is `end` or `}`, perhaps with a typo in it. */
export function looksLikeCloser({ code }: Diagram, line: number): boolean {
  const text = code[line]?.trim() ?? ''
  return /^\W?\}\W?$|^end\s+\w+$/i.test(text) || /^end(?: ?note)?$/i.test(text.replace(/\W/, ''))
}

/** The blocks that are never closed. Indentation tells which they are, when it agrees with the count. */
export function unclosedBlocks(diagram: Diagram): StatementBlock[] {
  const counted = walk(diagram, diagram.code, false)
  const indented = walk(diagram, diagram.code, true)
  return indented.length === counted.length ? indented : counted
}

/** The last line of what is indented under a block; its own line when nothing is. */
export function lastLineOf({ code }: Diagram, block: StatementBlock): number {
  const depth = indentOf(code[block.line])
  const isOutside = (text: string): boolean => indentOf(text) <= depth && !/^\s*(?:else|and|option)\b/.test(text)
  const after = code.findIndex((text, line) => line > block.line && isCode(text) && isOutside(text))
  return code.slice(0, after < 0 ? undefined : after).findLastIndex(isCode)
}

export function unclosedBlockMistake(diagram: Diagram, block: StatementBlock): Mistake {
  const { lines, code } = diagram
  const { line, opener, closer } = block
  const last = lastLineOf(diagram, block)
  const closing = (lines[line] ?? '').slice(0, indentOf(lines[line])) + closer
  const isCloser = (text: string): boolean =>
    closer === 'end note' ? /^end(?:[-_]?note)?$/i.test(text) : !/^end;?$/.test(text) && isNearlyEnd(text)
  const isMisspelt = (text: string, at: number): boolean =>
    at > line && indentOf(text) === indentOf(code[line]) && isCloser(text.trim())
  const next = closer === '}' ? -1 : code.findIndex(isMisspelt)
  if (next >= 0) {
    const message = `A "${opener}" is closed by "${closer}", not ${quoted(code[next]?.trim() ?? '')}`
    const edits = [{ line: next, lines: [closing], description: message }]
    return { ...startOf(diagram, next), message, hint: `Write ${closer}`, edits }
  }
  const message = `This "${opener}" is never closed`
  const place = opener === '{' ? { line, column: code[line]?.lastIndexOf('{') ?? 0 } : startOf(diagram, line)
  const edit = { line: last, lines: [lines[last] ?? '', closing], description: `A "${opener}" needs its "${closer}"` }
  return {
    ...place,
    message,
    hint: `Add a line with ${closer} where it stops`,
    edits: last > line ? [edit] : undefined,
  }
}

/** For a closer that closes nothing: the line that is indented as if it opened the block. */
export function failedOpener(diagram: Diagram, closing: number): Mistake | undefined {
  const { code, header } = diagram
  const closer = /^\s*(end(?: note)?|\})\s*$/.exec(code[closing] ?? '')?.[1]
  if (!closer || isInBlock(diagram, closing)) return undefined
  const depth = indentOf(code[closing])
  const line = code.slice(0, closing).findLastIndex((text) => isCode(text) && indentOf(text) <= depth)
  const hasBody = code.slice(line + 1, closing).some(isCode)
  if (line <= header || !hasBody || indentOf(code[line]) < depth || /^\s*(?:end|\})/.test(code[line] ?? ''))
    return undefined
  const message = `This line does not open a block, but "${closer}" below closes one`
  // Members cannot stand outside their braces, whereas what is above an "end" is read as usual.
  if (closer === 'end') return { ...startOf(diagram, line), message, hint: 'Check its first word' }
  const hint = closer === '}' ? 'End it with {' : 'Check its first word'
  return { ...startOf(diagram, line), message, hint, reaches: closing }
}
