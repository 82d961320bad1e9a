import { DiagramError } from './error.ts'

/** Turns what Mermaid threw into an error with a position. */
export async function diagnose(
  _source: string,
  thrown: unknown,
  _parse?: (source: string) => Promise<unknown>,
): Promise<DiagramError> {
  if (thrown instanceof DiagramError) return thrown
  const message = thrown instanceof Error ? thrown.message : String(thrown)
  return new DiagramError(message, { line: Number(/on line (\d+)/.exec(message)?.[1] ?? 1) })
}
