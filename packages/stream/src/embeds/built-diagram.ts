import { createPress, type Press } from '@mermaid-press/host'
import type { Appearance } from '../options.ts'
import { type Embed, Mistake, metaOf } from './embed.ts'

// Workers belong to a press, and a server passes new options with each request.
const presses = new Map<string, Press>()

/** The figure of diagram number `index` in the text that has this `id`. */
export async function buildDiagram(embed: Embed, appearance: Appearance, id: string, index: number): Promise<string> {
  const key = JSON.stringify(appearance)
  // A chat's diagrams seldom come twice, and would fill the disk.
  const press = presses.get(key) ?? createPress({ ...appearance, cache: false }, { ignoresCallbacks: true })
  presses.set(key, press)
  const { source } = embed
  const meta = Object.entries(metaOf(embed))
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${String(value).replace(/["\\]/g, '\\$&')}"`))
    .join(' ')
  // The page is the source alone, so that a mistake has its line in the diagram. Its name gives the figure its ids.
  const page = { path: `${id}-${index}`, text: source, prose: '' }
  const {
    figures: [figure = ''],
    kinds: [kind],
    problems,
  } = await press.draw([{ source, meta, line: 0 }], page)
  if (kind === 'inline') return figure
  const { rule, message, line, hint } = problems.find(({ severity }) => severity === 'error') ?? problems[0] ?? {}
  if (rule === 'route') throw new Error(message)
  throw new Mistake([`Line ${line || 1}: ${message}`, hint].filter(Boolean).join('\n'))
}
