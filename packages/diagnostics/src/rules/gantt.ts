import { advise, onEveryLine, type Rule, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, withEntities } from './support/text.ts'

const isTag = (field: string): boolean => /^(?:done|active|crit|milestone|vert)$/.test(field)
const DATE = String.raw`\d{4}-\d\d-\d\d`
const DURATION = String.raw`\d+(?:\.\d+)?(?:ms|[smhdwMy])`
const TIME = /^(?:\d|(?:after|until)\s)/
const TASK = /^(\s*[^:]*:\s*)(.*\S)\s*$/

/** A rule that changes the list of what follows a task's colon. */
const onFields =
  (message: string, change: (fields: string[]) => string[]): Rule =>
  (line) => {
    const [, name, data] = TASK.exec(line) ?? []
    if (!name || !data || /:(?!\d\d)/.test(data)) return undefined
    const fields = data.split(/\s*,\s*/)
    const changed = change(fields)
    return changed.join() === fields.join()
      ? undefined
      : { column: name.length, message, fixed: name + withOneAfter(changed).join(', ') }
  }

const NO_COMMA = new RegExp(
  String.raw`\s+(?=${DURATION}$|${DATE}|until\s)|(?<=^(?:done|active|crit|milestone))\s+|(?<=^[\w-]+)\s+(?=after\s)`,
)

/** Joins "after a, b", "after a, after b" and "after a and b". The last field is the task's end. */
function withOneAfter(fields: string[]): string[] {
  const start = fields.findIndex((field) => /^after\s/.test(field))
  if (start < 0) return fields
  const end = fields.findIndex((field, at) => at > start && (isTag(field) || /^(?:\d|until\s)/.test(field)))
  const taken = fields.slice(start, end < 0 ? undefined : end)
  const ids = taken
    .join(' ')
    .split(/[\s&+]+/)
    .filter((word) => !/^(?:after|and|)$/.test(word))
  return fields.toSpliced(start, taken.length, `after ${ids.join(' ')}`)
}

const afterList = onFields('The tasks that follow "after" are separated by spaces alone', withOneAfter)

const withLength = (fields: string[]): string[] => {
  const [id = '', start = '', ...more] = fields.filter((field) => !isTag(field))
  return fields.includes('milestone') && !TIME.test(id) && TIME.test(start) && !more.length ? [...fields, '0d'] : fields
}

// The last colon that is not in a time of day starts the task's data.
const colonInName = rewrite(
  'A colon in a task’s name is written #58;',
  /^\s*(?!section\s|title\s|acc[TD]|click\s|todayMarker\s)([^:]+:.*?)\s*(?:(?<!\d):|:(?!\d\d(?!\w)))[^:]*,/,
  (name) => (/,\s*\d/.test(name) ? name : withEntities(name, ':')),
  asTyped,
)

const missingColon = rewrite(
  'A colon must follow a task’s name',
  new RegExp(String.raw`^[^:,]*?[^\s:,]\s+()(?:after\s[^:,]+|done|active|crit|milestone|${DATE}),[^:]*$`),
  ':',
)

const colonAfterName: Rule = (line, diagram, site) => {
  const finding = missingColon(line, diagram, site)
  return finding && { ...finding, fixed: afterList(finding.fixed ?? '', diagram, site)?.fixed ?? finding.fixed }
}

/** Mistakes in a Gantt chart's tasks. Mermaid finds most of them only as it draws. */
export const GANTT: RuleSet = {
  gantt: [
    onEveryLine(colonInName),
    colonAfterName,
    onFields('A task’s fields are separated by commas', (fields) =>
      fields.filter(Boolean).flatMap((field) => field.split(NO_COMMA)),
    ),
    onEveryLine(afterList, (line, diagram, site) =>
      /\bafter\s[^,]*\s(?:and|&)\s/.test(line) ? afterList(line, diagram, site) : undefined,
    ),
    onFields('A task’s tags come first', (fields) => [
      ...fields.filter(isTag),
      ...fields.filter((field) => !isTag(field)),
    ]),
    onFields('A milestone with an id needs a length', withLength),
    advise('A task needs a colon and its dates', /^[^:]*[^\s:](?=\s*$)/, 'Write Name : 2030-01-31, 3d'),
  ],
}
