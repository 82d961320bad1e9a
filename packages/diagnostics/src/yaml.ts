import { type Diagram, startOf } from './diagram.ts'
import { indentOf, type Mistake } from './mistake.ts'
import { firstFailing, type Probe } from './probe.ts'

const YAML_ERROR = /^(?:YAMLException: )?(.+) \((\d+):(\d+)\)\n\n/
const FOREIGN_COMMENT = /(?<=^\s*)(?:%+(?![%{])|\/\/)/
const HINT = 'Write key: value, indent with spaces, and put quotes round a value that holds ":" or a bracket'

/** A mistake in front matter or in `@{ }`. The lines that the message quotes tell which. */
export async function yamlMistake(diagram: Diagram, message: string, probe: Probe): Promise<Mistake | undefined> {
  const [, reason, row, column] = YAML_ERROR.exec(message) ?? []
  if (!reason) return undefined
  const excerpts = [...message.matchAll(/^ *(\d+) \| (?: \.\.\. )?(.*?)(?: \.\.\.)?$/gm)]
    .map(([, number, text = '']) => ({ row: Number(number), text: text.replaceAll('→', '\t').trim() }))
    .filter(({ text }) => /[^{}]/.test(text))
  const { lines, frontMatter } = diagram
  const holds = (line: number, text: string): boolean => lines[line]?.replaceAll('→', '\t').includes(text) ?? false

  if (frontMatter && excerpts.every(({ row, text }) => holds(frontMatter.open + row, text))) {
    const { open, close } = frontMatter
    const noticed = Math.min(open + Number(row), close - 1)
    const fails = async (line: number): Promise<boolean> =>
      YAML_ERROR.test((await probe.errorIn([...lines.slice(open, line + 1), lines[close] ?? '', 'info'])) ?? '')
    const line = probe.available ? await firstFailing(open + 1, noticed, fails) : noticed
    const comment = lines.findIndex((text, at) => at > open && at <= noticed && FOREIGN_COMMENT.test(text))
    if (comment >= 0 && comment >= line - 1) return commentMistake(lines[comment] ?? '', comment)
    // A key with no colon is read as text, and only the next key gives it away.
    const bare = line - 1 > open && /^\s*\w[^:]*$/.test(lines[line - 1] ?? '') ? line - 1 : undefined
    if (bare) {
      const column = lines[bare]?.trimEnd().length ?? 0
      return { line: bare, column, message: 'A key in front matter needs a colon', hint: 'Write key: value' }
    }
    const at = line === open + Number(row) ? indentOf(lines[open]) + Number(column) - 1 : indentOf(lines[line])
    const mistake = { line, column: at, message: `The front matter is not valid YAML: ${reason}`, hint: HINT }
    return { ...mistake, ...mendYaml(lines[line] ?? '', line) }
  }

  const marked = excerpts.findLast((excerpt) => excerpt.row <= Number(row))
  const first = diagram.code.findIndex((text) => text.includes('@{'))
  const fitsAll = (line: number): boolean =>
    excerpts.every(({ row, text }) => holds(line + row - (marked?.row ?? 0), text))
  const found = lines.findIndex((_, line) => line >= first && fitsAll(line))
  const line = found < 0 ? Math.max(first, diagram.header) : found
  const open = lines.slice(0, line).findLastIndex((text) => text.includes('@{'))
  if (lines[line]?.includes('@{') && open >= 0 && !lines.slice(open, line).join('').includes('}')) {
    return {
      line: open,
      column: lines[open]?.indexOf('@{') ?? 0,
      message: 'This "@{" is never closed',
      hint: 'Add the closing }',
    }
  }
  const inline = lines[line]?.indexOf('@{') ?? -1
  const place = inline < 0 ? startOf(diagram, line) : { line, column: inline }
  const mistake = { ...place, message: `What @{ } holds is not valid YAML: ${reason}`, hint: HINT }
  return inline < 0 ? { ...mistake, ...mendYaml(lines[line] ?? '', line) } : mistake
}

function commentMistake(text: string, line: number): Mistake {
  const message = 'A comment in front matter starts with #'
  const mended = text.replace(FOREIGN_COMMENT, '#')
  const edits = [{ line, lines: [mended], description: message }]
  return { line, column: indentOf(text), message, hint: `Write ${mended.trim()}`, edits }
}

// The line is not YAML, so no YAML parser can take it apart.
function mendYaml(text: string, line: number): Partial<Mistake> {
  const [, key, value] = /^(\s*(?:title|label): +)([^"'\s].*: .*?|[@`*%[].*?)\s*$/.exec(text) ?? []
  if (!key) return {}
  const mended = key + JSON.stringify(value)
  return { hint: `Write ${mended.trim()}`, edits: [{ line, lines: [mended], description: 'This value needs quotes' }] }
}
