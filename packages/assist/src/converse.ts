import { DiagramError } from '@mermaid-press/diagnostics'
import type { ModelMessage, UserContent } from 'ai'
import { type Answer, readAnswer } from './answer.ts'
import { ask } from './ask.ts'
import { checked } from './checker.ts'
import { AssistError, excerpt } from './error.ts'
import type { Setup } from './setup.ts'

const ANSWERS = 3

/** What is wrong with an answer, in words for the model. */
export class Objection extends Error {}

/** Asks until `accept` takes an answer. Each `Objection` that it throws goes back to the model. */
export async function converse<Result>(
  instructions: string,
  question: UserContent,
  setup: Setup,
  accept: (answer: Answer) => Promise<Result>,
): Promise<Result> {
  const messages: ModelMessage[] = [{ role: 'user', content: question }]
  for (let count = 1; ; count++) {
    const { text, isCutOff } = await ask(instructions, messages, setup)
    const answer = readAnswer(text)
    try {
      // Half a diagram often draws well.
      if (isCutOff || answer.isUnclosed) throw new Objection('The answer was cut off before its end.')
      return await accept(answer)
    } catch (error) {
      if (!(error instanceof Objection)) throw error
      if (count === ANSWERS) {
        const last = error.message.replace(/\s*\n\s*/g, ' ')
        throw new AssistError('invalid', `${setup.model?.modelId} gave no valid diagram in ${ANSWERS} answers. ${last}`)
      }
      messages.push(
        // Providers reject an empty message.
        { role: 'assistant', content: text.trim() || '(nothing)' },
        { role: 'user', content: `${error.message}\n\nGive the whole answer again, in the form asked for.` },
      )
    }
  }
}

/** The answer's diagram, once it has been drawn. The rules are tried before the model is troubled again. */
export async function diagramOf({ source: fenced, prose }: Answer, setup: Setup): Promise<string> {
  const source = fenced ?? prose
  if (/^(\w[\w-]*( \w\w)?;?)?$/.test(source)) throw new Objection('The answer holds no diagram, or an empty one.')
  const result = await checked(source, setup)
  if (!(result instanceof DiagramError)) return result.source
  if (fenced === undefined) throw new Objection(`The answer holds no mermaid fence: "${excerpt(prose)}"`)
  throw new Objection(describeMistake(result, source))
}

export function describeMistake({ line, message, hint }: DiagramError, source: string): string {
  const text = excerpt(source.split(/\r\n?|\n/)[line - 1] ?? '')
  return [`Mermaid rejects line ${line} (${text}): ${message}`, ...(hint ? [`Hint: ${hint}`] : [])].join('\n')
}
