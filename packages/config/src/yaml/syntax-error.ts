import type { Document, YAMLError } from 'yaml'
import { yaml } from '../lazy.ts'

/** Where the writer should look, which is not always where the parser stopped. */
export function explainSyntaxError(
  error: YAMLError,
  document: Document,
  text: string,
): { offset: number; cause: string } {
  let [offset] = error.pos
  if (error.code === 'MULTIPLE_DOCS') return { offset, cause: 'A second document starts here.' }
  if (error.code === 'MISSING_CHAR') {
    // A quote that is never closed is noticed at the end of what it swallowed.
    yaml().visit(document, {
      Scalar(_, { type, range }) {
        if (type?.startsWith('QUOTE') && range?.[1] === error.pos[0]) offset = range[0]
      },
    })
  }
  const [line = ''] = text.slice(text.lastIndexOf('\n', offset) + 1).split('\n', 1)
  const hint = line.includes('\u00a0') ? ' The line holds a no-break space: replace it with a plain one.' : ''
  return { offset, cause: `${error.message}.${hint}` }
}
