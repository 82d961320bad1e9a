import { type DecodedText, decodeText } from '@mermaid-press/files'
import { type Diagram, findFences, type Problem, readDiagramFile, readFence } from '@mermaid-press/host'
import { shown, UsageError } from '../exit.ts'
import { MARKDOWN } from './find.ts'
import { readBytes } from './read.ts'

/** One diagram of a document. `start` and `end` are the offsets of its fence. */
export interface Entry {
  /** Undefined if the fence itself is wrong, as with a `file=` that is not there. */
  diagram: Diagram | undefined
  start: number
  end: number
}

export interface Document {
  /** Undefined for the standard input. */
  file: string | undefined
  saved: DecodedText
  isMarkdown: boolean
  entries: Entry[]
  /** What is wrong with its fences. */
  problems: Problem[]
}

export async function readDocument(file: string, root: string): Promise<Document> {
  const bytes = await readBytes(file)
  const isMarkdown = MARKDOWN.test(file)
  // Prose with no diagram need not be read, whatever its encoding.
  const mayHoldDiagrams =
    !isMarkdown || /(```|~~~|:::).{0,4}mermaid/i.test(bytes.toString('latin1').replace(/[\0 \t]/g, ''))
  const saved = decodeText(mayHoldDiagrams ? bytes : new Uint8Array(), shown(file))
  return documentOf(saved, file, isMarkdown, root)
}

export function documentOf(saved: DecodedText, file: string | undefined, isMarkdown: boolean, root: string): Document {
  const { text } = saved
  const page = { path: file, text, root }
  const problems: Problem[] = []
  if (!isMarkdown) {
    if (!text.trim()) throw new UsageError(file ? `${shown(file)}: The file is empty.` : 'The standard input is empty.')
    return {
      file,
      saved,
      isMarkdown,
      entries: [{ diagram: readDiagramFile(page), start: 0, end: text.length }],
      problems,
    }
  }
  const fences = findFences(text, /\.mdx$/i.test(file ?? '')).filter(({ isMermaid }) => isMermaid)
  const entries = fences.map((fence): Entry => {
    const { line, column, start, end } = fence
    const place = { path: file, line, column }
    try {
      return { diagram: readFence(fence, page), start, end }
    } catch (error) {
      problems.push({ severity: 'error', rule: 'fence', message: (error as Error).message, ...place })
      return { diagram: undefined, start, end }
    }
  })
  return { file, saved, isMarkdown, entries, problems }
}
