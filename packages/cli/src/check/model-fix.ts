import { AssistError, repair, setupFor } from '@mermaid-press/assist'
import type { ResolvedOptions } from '@mermaid-press/config'
import { DiagramError, type Fix } from '@mermaid-press/diagnostics'
import type { ModelFlags } from '../commands/model.ts'
import { EXIT } from '../exit.ts'
import { fail } from '../report.ts'
import { say } from '../terminal.ts'
import type { Fixer } from './file.ts'

/** Fixes by rule and then by the model, a diagram at a time. Once the model is out of reach, the rules go on alone. */
export async function modelFixer(flags: ModelFlags, options: ResolvedOptions): Promise<Fixer> {
  const setup = await setupFor(flags, options)
  async function fix(source: string, place: string): Promise<Fix | undefined> {
    try {
      const repaired = await repair(source, setup)
      return repaired.changes.length > 0 ? repaired : undefined
    } catch (error) {
      if (!(error instanceof DiagramError || error instanceof AssistError)) throw error
      const failure = error instanceof DiagramError ? error.cause : error
      if (!(failure instanceof AssistError)) return undefined
      say(`${place}: ${failure.message}`)
      if (failure.isAboutAnswer || failure.reason === 'input') return undefined
      setup.model = undefined
      fail(EXIT.wrongUse)
      return undefined
    }
  }
  let last: Promise<Fix | undefined> = Promise.resolve(undefined)
  return (source, place) => {
    last = last.then(() => fix(source, place))
    return last
  }
}
