import { DiagramError, diagnose, type Fix, fixDiagram, type Parse } from '@mermaid-press/diagnostics'

export interface Checker {
  /** Draws the diagram, and rejects with a `DiagramError` if it is wrong. Any other error ends the task. */
  validate(source: string): Promise<unknown>
  /** Applies the rules of `fixDiagram`. */
  fix(source: string): Promise<Fix | undefined>
}

/** A checker made of Mermaid's own functions, which reject with Mermaid's own errors. */
export function checkerOf(parse: Parse, render: Parse): Checker {
  return {
    validate: (source) => render(source).catch(async (thrown) => Promise.reject(await diagnose(source, thrown, parse))),
    fix: (source) => fixDiagram(source, parse),
  }
}

/** The diagram, fixed by the rules if it has to be, or else its mistake. */
export async function checked(source: string, checker: Checker): Promise<Fix | DiagramError> {
  const mistake = await mistakeIn(source, checker)
  if (!mistake) return { source, changes: [] }
  const fix = await checker.fix(source)
  return fix && !(await mistakeIn(fix.source, checker)) ? fix : mistake
}

async function mistakeIn(source: string, checker: Checker): Promise<DiagramError | undefined> {
  try {
    await checker.validate(source)
    return undefined
  } catch (error) {
    if (error instanceof DiagramError) return error
    throw error
  }
}
