import { DiagramError } from '@mermaid-press/diagnostics'

/** What to tell the writer of a diagram that is past one of `limits`. */
export const pastLimit = (
  cause: string,
  name: 'shapes' | 'seconds' | 'megabytes',
): { message: string; hint: string } => ({
  message: `${cause} (limits.${name})`,
  hint: `Split the diagram, or raise \`limits.${name}\``,
})

export function tooManyShapes(limit: number): DiagramError {
  const { message, hint } = pastLimit(`The diagram has more than ${limit} shapes`, 'shapes')
  return new DiagramError(message, { hint })
}

export const tooLong = (length: number, limit: number): DiagramError =>
  new DiagramError(`The diagram has ${length} characters, and mermaid.maxTextSize is ${limit}`, {
    hint: 'Split the diagram, or raise mermaid.maxTextSize in the options',
  })
