import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { AssistError, type Conversion, convertImage, type Setup } from '@mermaid-press/assist'
import { writeOutput } from '../output.ts'
import type { ConvertFlags } from './flags.ts'

/** An entry with no version may hold a draft from the model's reasoning in place of its answer. */
const ENTRY_VERSION = 2

/** Gives what the model makes of a picture. An error that is not about this picture is thrown. */
export type Answers = (image: Uint8Array) => Promise<Conversion | AssistError>

/** Each answer is saved as it arrives, under the picture's content and the model, so that no run asks twice. */
export function answersFrom(setup: Setup, { model, cache }: ConvertFlags): Answers {
  const failures = new Map<string, AssistError>()
  return async (image) => {
    const file = path.join(cache, `${createHash('sha256').update(`${model}\0`).update(image).digest('hex')}.json`)
    const known = failures.get(file) ?? (await saved(file, setup))
    if (known) return known
    try {
      const conversion = await convertImage(image, setup)
      await writeOutput(file, JSON.stringify({ version: ENTRY_VERSION, ...conversion }))
      return conversion
    } catch (error) {
      if (!(error instanceof AssistError) || !(error.isAboutAnswer || error.reason === 'input')) throw error
      failures.set(file, error)
      return error
    }
  }
}

/** A damaged entry is a miss, and so is a diagram that no longer draws. */
async function saved(file: string, setup: Setup): Promise<Conversion | undefined> {
  try {
    const { version, isDiagram, confidence, source } = JSON.parse(await readFile(file, 'utf8'))
    if (version !== ENTRY_VERSION || typeof confidence !== 'number') return undefined
    if (isDiagram === false) return { isDiagram, confidence }
    await setup.validate(source)
    return { isDiagram: true, confidence, source }
  } catch {
    return undefined
  }
}
