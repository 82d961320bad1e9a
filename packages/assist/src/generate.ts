import { fenced, fieldOf } from './answer.ts'
import { converse, diagramOf } from './converse.ts'
import { AssistError } from './error.ts'
import { GUIDANCE } from './guidance.ts'
import type { Setup } from './setup.ts'

/** What `generate` returns. */
export interface Generated {
  /** A title of a few words. It is empty if the model gave none. */
  title: string
  /** A sentence or two about the diagram. It is empty if the model gave none. */
  explanation: string
  /** The diagram's Mermaid source, without a fence. */
  source: string
}

const INSTRUCTIONS = `You draw what the user describes as one Mermaid diagram, of the type that suits it best.
Keep labels short, and write in the user's language. Answer in this form and add nothing:

Title: a few words
Explanation: one or two sentences, on one line
${fenced('the diagram')}

${GUIDANCE}`

export async function generate(prompt: string, setup: Setup & { current?: string | undefined }): Promise<Generated> {
  if (typeof prompt !== 'string' || !prompt.trim()) throw new AssistError('input', 'Say what the diagram should show.')
  const question = setup.current?.trim()
    ? `${fenced(setup.current)}\n\nChange this diagram as follows, keep the rest as it is, and give all of it:\n${prompt}`
    : prompt
  return converse(INSTRUCTIONS, question, setup, async (answer) => ({
    title: fieldOf(answer, 'Title') ?? '',
    explanation: fieldOf(answer, 'Explanation') ?? '',
    source: await diagramOf(answer, setup),
  }))
}
