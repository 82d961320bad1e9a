/** Front matter, directives, comments and blank lines. */
const PREAMBLE = /^(?:\s*---[^\S\n]*\n[\s\S]*?\n[^\S\n]*---)?(?:\s|%%\{[\s\S]*?\}%%|%%[^\n]*)*/
const DIRECTION = /(?<=^[^\S\n]*direction[^\S\n]+)(?:TB|TD|BT|LR|RL)\b/gm
const ACROSS: Record<string, string> = { LR: 'TB', RL: 'BT' }
const DOWN: Record<string, string> = { TB: 'LR', TD: 'LR', BT: 'RL' }

const GRAPH_HEADER = /^((?:flowchart(?:-elk)?|graph|swimlane-beta|agentflow-beta)\b)(?:[^\S\n]+(TB|TD|BT|LR|RL)\b)?/
const WITH_STATEMENT = /^(?:stateDiagram|classDiagram|erDiagram|requirementDiagram|usecase)[^\n]*/
/** These run across unless their first line says otherwise. */
const DOWNWARD_HEADERS: [RegExp, string][] = [
  [/^gitGraph(?:[^\S\n]+LR)?[^\S\n]*:?(?=[^\S\n]*$)/m, 'gitGraph TB:'],
  [/^timeline(?:[^\S\n]+LR)?(?=[^\S\n]*$)/m, 'timeline TD'],
  [/^xychart(?:-beta)?(?:[^\S\n]+vertical)?(?=[^\S\n]*$)/m, 'xychart-beta horizontal'],
]

function split(source: string): [preamble: string, body: string] {
  const preamble = PREAMBLE.exec(source)?.[0] ?? ''
  return [preamble, source.slice(preamble.length)]
}

/** Whether a graph runs across the page, or some part of it does, and whether some part runs down. */
export function directionsOf(source: string): { across: boolean; down: boolean } {
  const [, body] = split(source)
  const stated: string[] = body.match(DIRECTION) ?? []
  const header = GRAPH_HEADER.exec(body)
  const all = header ? [header[2] ?? 'TB', ...stated] : stated.length > 0 ? stated : ['TB']
  return { across: all.some((each) => each in ACROSS), down: all.some((each) => each in DOWN) }
}

/** The same diagram in other directions that may be narrower, the likeliest first. They are for phones alone. */
export function turnedSources(source: string): string[] {
  const [preamble, body] = split(source)
  const downward = DOWNWARD_HEADERS.find(([header]) => header.exec(body)?.index === 0)
  if (downward) return [preamble + body.replace(...downward)]
  if (!GRAPH_HEADER.test(body) && !WITH_STATEMENT.test(body)) return []

  const turned = (table: Record<string, string>): string => {
    const turn = (direction: string): string => table[direction] ?? direction
    const inner = body.replace(DIRECTION, turn)
    if (GRAPH_HEADER.test(body))
      return inner.replace(GRAPH_HEADER, (_all, word, direction = 'TB') => `${word} ${turn(direction)}`)
    // At the end, so that lines keep their numbers.
    return body.search(DIRECTION) < 0 && table === DOWN ? `${inner}\ndirection LR` : inner
  }
  const { across, down } = directionsOf(source)
  return [...(across ? [ACROSS] : []), ...(down ? [DOWN] : [])].map((table) => preamble + turned(table))
}
