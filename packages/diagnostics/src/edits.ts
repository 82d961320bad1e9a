import { type Diagram, isCode } from './diagram.ts'
import type { Edit } from './mistake.ts'
import type { Finding } from './rules/support/rule.ts'

/** The edits for a fix that moves text between lines. */
export function movingEdits({ lines }: Diagram, { replaced = {}, message, endsFence }: Finding): Edit[] {
  return Object.entries(replaced)
    .map(([line, texts]) => ({ line: Number(line), lines: texts, description: message, endsFence }))
    .filter((edit) => edit.lines.length !== 1 || edit.lines[0] !== lines[edit.line])
}

/** The edits for the fixes that were made to one line, one after another. */
export function lineEdits(diagram: Diagram, line: number, steps: Finding[]): Edit[] {
  const description = [...new Set(steps.map(({ message }) => message))].join('; ')
  const lines = [...steps.flatMap(({ above }) => above ?? []), steps.at(-1)?.fixed ?? '']
  return [{ line, lines, description }, ...editsElsewhere(diagram, line, steps, description)]
}

function editsElsewhere(
  { lines, code, header }: Diagram,
  except: number,
  steps: Finding[],
  description: string,
): Edit[] {
  let quotes = 0
  return lines.flatMap((text, line) => {
    const inString = quotes % 2 === 1
    quotes += line === except ? 0 : (code[line] ?? '').split('"').length - 1
    if (line === except || line === header || inString || !isCode(code[line])) return []
    const edited = steps.reduce((current, { fixOtherLine }) => fixOtherLine?.(current) ?? current, text)
    return edited === text ? [] : [{ line, lines: [edited], description }]
  })
}
