import { withoutThoughts } from './thoughts.ts'

/** A model's text, taken apart. Models are asked for lines such as `Title: …`, then one fence. */
export interface Answer {
  /** Undefined if there is no fence, or it is never closed. */
  source: string | undefined
  /** Set if the reply ends within a fence, or within the model's reasoning. */
  isUnclosed: boolean
  /** The text outside the fence. */
  prose: string
}

const WRAPPED = /^(`{3,})(?:markdown|md|text)\n(.*```mermaid.*)\n\1$/s
const FENCE = /^( *)(`{3,}|~{3,})[ \t]*(\w*)[^\n`]*\n(?:(.*?)^ *\2[`~]*[ \t]*$|.*)/gms

export function readAnswer(reply: string): Answer {
  const answer = withoutThoughts(reply.replace(/\r\n?/g, '\n'))
  if (answer === undefined) return { source: undefined, isUnclosed: true, prose: '' }
  const text = answer.trim().replace(WRAPPED, '$2')
  const fences = [...text.matchAll(FENCE)]
  // A model that quotes the wrong diagram does so before it gives the right one.
  const fence = fences.findLast(([, , , language]) => language?.toLowerCase() === 'mermaid') ?? fences.at(-1)
  const [, indent = '', , , body] = fence ?? []
  return {
    source: body?.replace(new RegExp(`^${indent}`, 'gm'), '').trim(),
    isUnclosed: fence !== undefined && body === undefined,
    prose: text.replace(FENCE, '').trim(),
  }
}

/** The value of a line such as `Title: …`, which models like to set in bold. */
export function fieldOf({ prose }: Answer, name: string): string | undefined {
  return new RegExp(`^[-#* ]*${name}\\**:\\**\\s*(.+)`, 'im').exec(prose)?.[1]?.trim()
}

/** A fence that nothing in `source` can close. */
export function fenced(source: string): string {
  const longest = (source.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2)
  const marks = '`'.repeat(longest + 1)
  return `${marks}mermaid\n${source}\n${marks}`
}
