import { readFileSync } from 'node:fs'
import { diagramData } from '@mermaid-js/examples'
import { createRenderer } from '../../dist/index.js'

/** Each `{ id, source }` from a file of JSON lines, but for those with `valid: false`, or else Mermaid's examples. */
export function loadDiagrams(file) {
  if (!file)
    return diagramData.flatMap(({ id, examples }) =>
      examples.map(({ code }, at) => ({ id: `${id}-${at + 1}`, source: code })),
    )
  const lines = readFileSync(file, 'utf8').trim().split('\n')
  return lines.map((line, at) => ({ id: `line-${at + 1}`, ...JSON.parse(line) })).filter(({ valid }) => valid !== false)
}

/** Those that need nothing of Mermaid 12, so that bare Mermaid 13 does the same work. */
export async function drawnBy13(all) {
  const renderer = createRenderer({ cache: false })
  const results = await Promise.all(all.map((source) => renderer.render(source)))
  await renderer.close()
  return all.filter((_, at) => results[at].mermaidVersion.startsWith('13.'))
}

export const evenly = (all, count) =>
  Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)])

/**
 * The diagrams over and over, each time with other text, so that nothing measured before can be used again.
 * The first word of each bracketed label and of each message gets the number of its round.
 */
export function varied(all, count) {
  return Array.from({ length: count }, (_, at) => {
    const round = Math.floor(at / all.length)
    const source = all[at % all.length]
    const changed = /^\s*(flowchart|graph)\b/m.test(source)
      ? source.replace(/(\w\["?)(?=\p{L})(?!fa\w?:)/gu, `$1n${round} `)
      : source.replace(/(->>[+-]? ?\w+ ?: ?)/g, `$1n${round} `)
    return `${changed.trimEnd()}\n%% ${round}`
  })
}

export function largeFlowchart(nodes) {
  const lines = Array.from(
    { length: nodes - 1 },
    (_, at) => `  n${at >> 1} -->|step ${at}| n${at + 1}[Service ${at + 1}]`,
  )
  return ['flowchart LR', ...lines].join('\n')
}
