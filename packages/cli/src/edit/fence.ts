import { type DecodedText, decodeText } from '@mermaid-press/files'
import { type Diagram, readDiagramFile } from '@mermaid-press/host'
import { diffArrays } from 'diff'
import { linesOf, marginOf } from '../check/rewrite.ts'
import { documentOf, readDocument } from '../documents/document.ts'
import { MARKDOWN } from '../documents/find.ts'
import { readBytes } from '../documents/read.ts'
import { shown, UsageError } from '../exit.ts'

export interface Editable {
  file: string
  saved: DecodedText
  /** Those whose text is in this file. A fence with `file=` is edited in the file that it names. */
  diagrams: Diagram[]
}

export async function readEditable(file: string, root: string): Promise<Editable> {
  if (!MARKDOWN.test(file)) return editableOf(decodeText(await readBytes(file), shown(file)), file, root)
  const { saved, entries } = await readDocument(file, root)
  return { file, saved, diagrams: ownDiagrams(entries, file) }
}

function editableOf(saved: DecodedText, file: string, root: string): Editable {
  const isMarkdown = MARKDOWN.test(file)
  const { text } = saved
  if (!isMarkdown && !text.trim()) {
    return { file, saved, diagrams: [readDiagramFile({ path: file, text })] }
  }
  return { file, saved, diagrams: ownDiagrams(documentOf(saved, file, isMarkdown, root).entries, file) }
}

const ownDiagrams = (entries: { diagram: Diagram | undefined }[], file: string): Diagram[] =>
  entries.flatMap(({ diagram }) => (diagram?.origin.path === file ? [diagram] : []))

/** The file with one diagram's text replaced, and no other byte. */
export function withSource({ file, saved, diagrams }: Editable, index: number, typed: string, root: string): Editable {
  const diagram = diagrams[index]
  if (!diagram) throw new UsageError(`${shown(file)}: There is no diagram ${index + 1}.`)
  const refuse = (cause: string) => new UsageError(`${shown(file)}:${diagram.origin.line}: Not saved. ${cause}`)
  if (!typed.trim()) throw refuse('The diagram is empty.')
  if (typed.includes('\0') || !typed.isWellFormed()) throw refuse('The diagram holds a character that is not text.')

  const source = typed.replace(/\r\n?/g, '\n')
  const text = rewrite(saved.text, diagram, MARKDOWN.test(file) ? source : source.trimEnd())
  const edited = editableOf({ ...saved, text }, file, root)
  // Markdown has the last word on what the fences now hold.
  const wanted = diagrams.map((each) => (each === diagram ? source : each.source))
  const sketchOf = (sources: string[]): string => JSON.stringify(sources.map((each) => each.match(/\S+/g)))
  if (sketchOf(edited.diagrams.map((each) => each.source)) !== sketchOf(wanted)) {
    throw refuse('A line of the diagram would end its fence.')
  }
  return edited
}

function rewrite(fileText: string, { source, origin }: Diagram, next: string): string {
  const lines = linesOf(fileText)
  const first = origin.line - 1
  const before = source ? source.split('\n') : []
  const written = lines.slice(first, first + before.length)
  const opening = lines[first - 1]
  // An empty fence has only its first line to tell the margin, where a list's marker counts as spaces.
  const margin = source.trim()
    ? marginOf(written, before)
    : (/^[^`~:]*/.exec(opening?.text ?? '')?.[0] ?? '').replace(/[^\s>]/g, ' ')
  const usualEnd = written[0]?.end || opening?.end || lines[0]?.end || '\n'

  let at = 0
  const after = diffArrays(before, next.split('\n')).flatMap(({ added, removed, value }) => {
    if (added) return value.map((text) => ({ text: text ? margin + text : margin.trimEnd(), end: '' }))
    at += value.length
    return removed ? [] : written.slice(at - value.length, at)
  })
  // A file that ended without a line end still does.
  const lastEnd = (written.at(-1) ?? opening)?.end === '' ? '' : undefined
  if (opening) opening.end ||= usualEnd
  const ended = after.map(({ text, end }, index) => ({
    text,
    end: (index === after.length - 1 ? lastEnd : undefined) ?? (end || usualEnd),
  }))
  return lines
    .toSpliced(first, written.length, ...ended)
    .map(({ text, end }) => text + end)
    .join('')
}
