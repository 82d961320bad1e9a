import { upTo } from './blocks.ts'
import { type Diagram, isCode, startOf } from './diagram.ts'
import { type Mistake, quoted } from './mistake.ts'
import { firstFailing, type Probe } from './probe.ts'

interface Known {
  /** Matches Mermaid's message; the group is the name or number that it is about. */
  pattern: RegExp
  message: (subject: string) => string
  hint: (subject: string) => string
  /** The kind of line that can be at fault. */
  statement?: RegExp
}

const KNOWN: Known[] = [
  {
    pattern: /^Edge limit exceeded.*limit is (\d+)/,
    message: (limit) => `The diagram has more links than maxEdges, which is ${limit}`,
    hint: () => 'Split it, or raise mermaid.maxEdges in the site’s options',
  },
  {
    pattern: /inactivate an inactive participant \((.*)\)/,
    message: (name) => `${quoted(name)} is deactivated here but is not active`,
    hint: (name) => `Add activate ${name} above, or remove this deactivation. All branches of an alt count as one run`,
    statement: /^\s*deactivate\b|[>x)]\s*-/,
  },
  {
    pattern: /^The destroyed participant/,
    message: () => 'A destroyed participant must take part in the next message',
    hint: () => 'Move this line to just above its last message',
    statement: /^\s*destroy\b/,
  },
  {
    pattern: /^The created participant/,
    message: () => 'A created participant must receive the next message',
    hint: () => 'Move this line to just above the first message that it receives',
    statement: /^\s*create\b/,
  },
  {
    pattern: /(?<=not yet created.*"branch |Branch to be merged \()(.*?)(?="\)|\) does not)/,
    message: (name) => `There is no branch ${quoted(name)} yet`,
    hint: (name) => `Add branch ${name} above, or check the spelling`,
    statement: /^\s*(?:checkout|switch|merge)\b/,
  },
  {
    pattern: /^Invalid date:\s*(.*)/,
    message: (date) => `${quoted(date)} is not a date in the diagram’s format`,
    hint: () => 'Write it as dateFormat says, or write after and the id of another task',
  },
  {
    pattern: /^No such shape: (.*?)\.(?: |$)/,
    message: (name) => `There is no shape ${quoted(name)}`,
    hint: () => 'Shapes have lower-case names, such as rect, rounded, diamond, circle and cyl',
    statement: /shape/,
  },
  {
    pattern: /^There can be only one root.*\("(.*)"\)/,
    message: (name) => `${quoted(name)} would be a second root`,
    hint: () => 'Indent it further than the first node',
  },
  {
    pattern: /for linkStyle is out of bounds|^Cannot set properties of undefined \(setting '(?:style|interpolate)'/,
    message: () => 'This linkStyle names a link that does not exist',
    hint: () => 'Links are numbered from 0, and must come before their linkStyle',
    statement: /^\s*linkStyle\b/,
  },
]

/** An error about what a diagram means. Mermaid gives no position for these. */
export async function meaningMistake(diagram: Diagram, error: string, probe: Probe): Promise<Mistake> {
  const known = KNOWN.find(({ pattern }) => pattern.test(error))
  const subject = known?.pattern.exec(error)?.[1] ?? ''
  const names = known ? [subject] : namesIn(error)
  const statements = diagram.code.flatMap((text, line) => (line >= diagram.header && isCode(text) ? [line] : []))
  const candidates = statements.filter((line) => known?.statement?.test(diagram.code[line] ?? '') ?? true)
  const columnIn = (line: number, name: string): number => wordIndex(diagram.code[line] ?? '', name)
  const mentions = names.map((name) => candidates.find((line) => columnIn(line, name) >= 0))

  const proven = await firstLineWith(error, diagram, statements, probe)
  const line =
    proven === undefined
      ? (mentions.find((at) => at !== undefined) ?? candidates[0] ?? diagram.header)
      : (candidates.findLast((at) => at <= proven) ?? proven)
  const column = names.map((name) => columnIn(line, name)).find((at) => at >= 0) ?? startOf(diagram, line).column
  if (known) return { line, column, message: known.message(subject), hint: known.hint(subject) }

  const message = error.trim().split('\n')[0] || 'Mermaid failed without saying why'
  if (!/^Cannot (?:read|set) prop|is not (?:a function|iterable)|is undefined/.test(message))
    return { line, column, message }
  return proven === undefined
    ? { line, column, message: `Mermaid could not draw this diagram: ${message}` }
    : {
        line,
        column,
        message: 'Mermaid cannot make sense of this line',
        hint: 'Check that all it refers to comes above it',
      }
}

/** Where any text is a node, a comment with one % parses and then upsets the tree. */
export async function commentAsNode(diagram: Diagram, error: string, probe: Probe): Promise<Mistake | undefined> {
  const line = diagram.code.findIndex((text) => /^\s*% /.test(text))
  if (line < 0 || !probe.available || !/only one root|without section/.test(error)) return undefined
  const comment = diagram.lines[line]?.replace('%', '%%') ?? ''
  if ((await probe.errorIn(diagram.lines.with(line, comment))) === error) return undefined
  const message = 'A comment starts with %%'
  const edits = [{ line, lines: [comment], description: message }]
  return { ...startOf(diagram, line), message, hint: `Write ${comment.trim()}`, edits }
}

/** The line with which the diagram starts to give this error. There is none when only drawing gives it. */
async function firstLineWith(
  error: string,
  diagram: Diagram,
  statements: number[],
  probe: Probe,
): Promise<number | undefined> {
  if ((await probe.errorIn(diagram.lines)) !== error) return undefined
  const fails = async (at: number): Promise<boolean> =>
    (await probe.errorIn(upTo(diagram, statements[at] ?? 0))) === error
  return statements[await firstFailing(0, statements.length - 1, fails)]
}

const namesIn = (error: string): string[] =>
  [...error.matchAll(/"([^"\n]+)"|'([^'\n]+)'|\[([^\]\n]+)\]|\(([^)"\n]+)\)|: ?([^\s:]+)$/g)]
    .map((groups) => groups.slice(1).join(''))
    .filter(() => !error.startsWith('Cannot '))

function wordIndex(text: string, word: string): number {
  if (!word) return -1
  return text.search(new RegExp(`(?<!\\w)${word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?!\\w)`))
}
