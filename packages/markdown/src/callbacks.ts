import { readDiagram } from '@mermaid-press/diagnostics'

const CALL = /^click\s+\S+\s+(href\s+""\s+)?call\s+[^(]+\(/i
const BARE_CLICK = /^click\s+\S+\s+(?!href\b)[^\s"]+(\s+"")?$/

/** The shorter way to name a callback, in each type that has callbacks. */
const SHORT_FORMS = new Map([
  ['flowchart', BARE_CLICK],
  ['agentflow', BARE_CLICK],
  ['class', /^callback\s+\S+\s+""/],
  ['gantt', undefined],
])

/**
 * Whether a click on the diagram should call a function of the page. Mermaid runs callbacks only under
 * `securityLevel: 'loose'`. The short forms count only then, since they are also the way to give a tooltip.
 */
export function hasCallback(source: string, isLoose: boolean): boolean {
  if (!/\b(click|callback)\s/i.test(source)) return false
  const { type, code } = readDiagram(source.split('\n'))
  if (!SHORT_FORMS.has(type)) return false
  const short = isLoose ? SHORT_FORMS.get(type) : undefined
  return statementsOf(code, type).some((statement) => CALL.test(statement) || short?.test(statement))
}

/** With strings and labels emptied, since they can hold any words on any number of lines. */
function statementsOf(lines: string[], type: string): string[] {
  const text = lines.join('\n')
  // A task's name may hold a lone quote.
  const strings = type === 'gantt' ? /"[^"\n]*"/g : /"[^"]*"/g
  return text
    .replace(strings, '""')
    .replace(/\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}/g, '()')
    .split(type === 'gantt' || type === 'class' ? '\n' : /[\n;]/)
    .map((statement) => statement.trim())
}
