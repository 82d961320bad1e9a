interface Diagnostic {
  range: { start: number }
}

/** Stand-ins keep a diagram's lines, but not their lengths. */
function offsetIn(source: string, plain: string, offset: number): number {
  const before = plain.slice(0, offset).split('\n')
  const [index, start] = [before.length - 1, before.at(-1) ?? '']
  const lines = source.split('\n')
  const [typed = '', replaced = ''] = [lines[index], plain.split('\n')[index]]
  const column = typed.startsWith(start) ? start.length : Math.max(0, start.length + typed.length - replaced.length)
  return lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, column)
}

/** Runs a call of Mermaid's on `plain`, and has its error point into the `source` that the author wrote. */
export async function withOwnOffsets<Result>(source: string, plain: string, call: Promise<Result>): Promise<Result> {
  try {
    return await call
  } catch (error) {
    const { diagnostics } = Object(error) as { diagnostics?: Diagnostic[] }
    if (plain === source || !Array.isArray(diagnostics)) throw error
    const value = diagnostics.map((each) => ({ ...each, range: { start: offsetIn(source, plain, each.range.start) } }))
    throw Object.create(error as object, { diagnostics: { value } })
  }
}
