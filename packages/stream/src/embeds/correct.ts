import type { SelfCorrect } from '../options.ts'
import { type Embed, Mistake } from './embed.ts'

export const FAILED_CLASS = 'mermaid-press-failed'

/** Models like to answer in a fence, or between dollar signs. */
function unwrap(answer: string): string {
  const text = answer.trim()
  return /^(`{3,}|~{3,}).*\n([\s\S]*?)\n\1$/.exec(text)?.[2] ?? /^(\$\$?)([^$]+)\1$/.exec(text)?.[2] ?? text
}

/**
 * Shows a finished embed, or else what `fix` makes of it. When nothing helps it throws the first error,
 * which is the one about the text that the reader sees. `beforeFix` can call the asking off.
 */
export async function showCorrected<Shown>(
  embed: Embed,
  show: (embed: Embed) => Promise<Shown>,
  selfCorrect: SelfCorrect | undefined,
  beforeFix: () => boolean = () => true,
): Promise<Shown> {
  let { source } = embed
  let first: unknown
  for (let asked = 0; ; asked++) {
    try {
      return await show({ ...embed, source })
    } catch (error) {
      first ??= error
      const mayAsk = selfCorrect && error instanceof Mistake && asked < (selfCorrect.maxRetries ?? 1)
      if (!mayAsk || !beforeFix()) throw first
      const answer = await ask(selfCorrect, source, embed, error)
      source = typeof answer === 'string' ? unwrap(answer) : ''
      if (!source) throw first
    }
  }
}

async function ask(selfCorrect: SelfCorrect, source: string, { kind }: Embed, { message }: Mistake): Promise<unknown> {
  try {
    return await selfCorrect.fix(source, kind === 'diagram' ? 'mermaid' : 'katex', message)
  } catch (error) {
    console.warn('mermaid-press: `selfCorrect.fix` failed.', error)
  }
}
