import { messageOf } from './failure.ts'

/** Rejects for a wrong diagram, as `mermaid.parse` does. */
export type Parse = (source: string) => Promise<unknown>

/** Asks the parser about variants of a diagram, a bounded number of times. */
export interface Probe {
  /** False once the budget is spent, or when there is no parser. */
  readonly available: boolean
  /** The message for a wrong diagram, undefined for a right one. Nothing is right to a probe that is not available. */
  errorIn(lines: string[]): Promise<string | undefined>
}

const UNANSWERED = 'Parsing failed: not tried'
const MAX_PARSES = 40

export function createProbe(parse: Parse | undefined): Probe {
  const answers = new Map<string, string | undefined>()
  return {
    get available() {
      return parse !== undefined && answers.size < MAX_PARSES
    },
    async errorIn(lines) {
      const source = lines.join('\n')
      if (answers.has(source)) return answers.get(source)
      if (!parse || !this.available) return UNANSWERED
      answers.set(source, await errorOf(parse, source))
      return answers.get(source)
    },
  }
}

export async function errorOf(parse: Parse, source: string): Promise<string | undefined> {
  try {
    await parse(source)
    return undefined
  } catch (thrown) {
    return messageOf(thrown)
  }
}

/**
 * The first number in `from`…`to` that fails, given that `to` does. The first tries go back from `to` in small
 * steps, since most mistakes are near it; the rest halve what is left.
 */
export async function firstFailing(from: number, to: number, fails: (at: number) => Promise<boolean>): Promise<number> {
  let [good, bad] = [from - 1, to]
  for (let tries = 0; bad - good > 1; tries++) {
    const at = tries < 3 ? bad - 1 : Math.floor((good + bad) / 2)
    if (await fails(at)) bad = at
    else good = at
  }
  return bad
}
