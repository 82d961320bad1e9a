import { type Diagram, startOf } from './diagram.ts'
import { type Mistake, quoted } from './mistake.ts'
import type { Recheck } from './parser.ts'
import type { ParserProblem } from './problem.ts'
import { inMermaidsWords, type Wording } from './wording.ts'

interface Known {
  /** Finds the name that Mermaid's message is about. */
  subject: RegExp
  wording: (subject: string) => Wording
}

export const invalidDate = (date: string): Wording => ({
  message: `${quoted(date)} is not a date in the diagram’s format`,
  hint: 'Write it as dateFormat says, or write after and the id of another task',
})

const unknownBranch: Known = {
  subject: /`(.*?)`/,
  wording: (name) => ({
    message: `There is no branch ${quoted(name)} yet`,
    hint: `Add branch ${name} above, or check the spelling`,
  }),
}

/** The errors, by code, for which there is more to say than Mermaid does. */
const KNOWN: Record<string, Known> = {
  GANTT_INVALID_DATE: { subject: /^Invalid date:\s*(.*?) \(it /, wording: invalidDate },
  GANTT_TOO_MANY_FIELDS: {
    subject: /^Task "(.*)"/,
    wording: (name) => ({
      message: `The task ${quoted(name)} has too many fields`,
      hint: 'Write any of done, active, crit and milestone, then an id, a start, and an end or a duration',
    }),
  },
  GIT_UNKNOWN_BRANCH: unknownBranch,
  GIT_MERGE_UNKNOWN_BRANCH: unknownBranch,
  MINDMAP_SECOND_ROOT: {
    subject: /\("(.*)"\)/s,
    wording: (name) => ({
      message: `${quoted(name)} would be a second root`,
      hint: 'Indent it further than the first node',
    }),
  },
  SEQUENCE_CREATE_MESSAGE: {
    subject: /`(.*?)`/,
    wording: () => ({
      message: 'A created participant must receive the next message',
      hint: 'Move this line to just above the first message that it receives',
    }),
  },
  SEQUENCE_DESTROY_MESSAGE: {
    subject: /`(.*?)`/,
    wording: () => ({
      message: 'A destroyed participant must take part in the next message',
      hint: 'Move this line to just above its last message',
    }),
  },
  SEQUENCE_INACTIVE: {
    subject: /`(.*?)`/,
    wording: (name) => ({
      message: `${quoted(name)} is deactivated here but is not active`,
      hint: `Add activate ${name} above, or remove this deactivation. All branches of an alt count as one run`,
    }),
  },
  UNKNOWN_SHAPE: {
    subject: /^No such shape: (.*?)\.(?: |$)/,
    wording: (name) => ({
      message: `There is no shape ${quoted(name)}`,
      hint: 'Shapes have lower-case names, such as rect, rounded, diamond, circle and cyl',
    }),
  },
}

/** An error about what a diagram means. */
export function meaningMistake(diagram: Diagram, problem: ParserProblem): Mistake {
  const { line, column, code, message } = problem
  const known = KNOWN[code]
  const subject = known?.subject.exec(message)?.[1]
  if (!known || subject === undefined) return { line, column, ...inMermaidsWords(message) }
  if (code === 'GANTT_INVALID_DATE' && /^[a-z][\w-]*$/i.test(subject) && diagram.lines[line]?.includes(`${subject},`)) {
    const hint = `Add its length, as in ${subject}, 2030-01-31, 3d`
    return { line, column, message: 'A task with an id needs both a start and an end', hint }
  }
  // For these two Mermaid points at the start of the data, not at the value.
  const value = /DATE|SHAPE/.test(code) ? (diagram.lines[line]?.indexOf(subject, column) ?? -1) : -1
  return { line, column: Math.max(column, value), ...known.wording(subject) }
}

/** Where any text is a node, a comment with one % parses and then upsets the tree. */
export async function commentAsNode(
  diagram: Diagram,
  problem: ParserProblem,
  recheck: Recheck,
): Promise<Mistake | undefined> {
  if (!/^(?:MINDMAP_SECOND_ROOT|KANBAN_ITEM_WITHOUT_COLUMN)$/.test(problem.code)) return undefined
  const line = diagram.code.findIndex((text) => /^\s*% /.test(text))
  if (line < 0 || line > problem.line) return undefined
  const comment = diagram.lines[line]?.replace('%', '%%') ?? ''
  const left = await recheck(diagram.lines.with(line, comment))
  if (!left || left.some((other) => other.line === problem.line)) return undefined
  const message = 'A comment starts with %%'
  const edits = [{ line, lines: [comment], description: message }]
  return { ...startOf(diagram, line), message, hint: `Write ${comment.trim()}`, edits }
}
