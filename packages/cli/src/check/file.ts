import type { Fix } from '@mermaid-press/diagnostics'
import { encodeText } from '@mermaid-press/files'
import type { Press, Problem } from '@mermaid-press/host'
import { type Document, documentOf, readDocument } from '../documents/document.ts'
import { DIAGRAM, MARKDOWN } from '../documents/find.ts'
import { shown, UsageError } from '../exit.ts'
import { writeOutput } from '../output.ts'
import { isError, skipFile } from '../report.ts'
import { closesFence, withFix } from './rewrite.ts'

/** `line` counts in the file as it was. */
export interface Change {
  path: string
  line: number
  description: string
}

export interface Checked {
  diagrams: number
  /** Mistakes and warnings. */
  problems: Problem[]
  changes: Change[]
}

/** `place` is the diagram's file and line, for messages. */
export type Fixer = (source: string, place: string) => Promise<Fix | undefined>

export interface Setup {
  press: Press
  fixer: Fixer | undefined
}

export async function checkFile(file: string, setup: Setup): Promise<Checked> {
  const { press, fixer } = setup
  const { root } = press.options
  if (!MARKDOWN.test(file) && !DIAGRAM.test(file)) {
    throw new UsageError(`${shown(file)}: This is not a .md, .mdx, .markdown, .mmd or .mermaid file.`)
  }
  const document = await readDocument(file, root)
  const checked = { diagrams: document.entries.length, problems: await problemsIn(document, setup), changes: [] }
  if (!fixer || !checked.problems.some(isError)) return checked

  const { fixed, changes } = await fixDocument(document, file, fixer, root)
  if (changes.length === 0) return checked
  const isSaved = await writeOutput(file, encodeText(fixed.saved)).then(() => true, skipFile)
  return isSaved ? { ...checked, problems: await problemsIn(fixed, setup), changes } : checked
}

async function problemsIn({ entries, problems }: Document, { press }: Setup): Promise<Problem[]> {
  const found = await Promise.all(entries.map(({ diagram }) => (diagram ? press.check(diagram) : [])))
  return [...problems, ...found.flat()].sort((a, b) => (a.path === b.path ? a.line - b.line : 0))
}

async function fixDocument(document: Document, file: string, fixer: Fixer, root: string) {
  let fixed = document
  const changes: Change[] = []
  // From the last to the first, so that a fix which adds a line does not move those still to come.
  for (const [index, { diagram }] of [...document.entries.entries()].reverse()) {
    const fix = diagram?.origin.path === file && (await fixer(diagram.source, `${shown(file)}:${diagram.origin.line}`))
    if (!diagram || !fix) continue
    const text = withFix(fixed.saved.text, diagram, fix)
    const result = documentOf({ ...document.saved, text }, file, document.isMarkdown, root)
    // Markdown has the last word on what the fence now holds.
    const reread = result.entries[index]?.diagram?.source
    // A fence that now closes sooner holds less, and may uncover more diagrams.
    const isWritten = closesFence(fixed.saved.text, diagram, fix)
      ? reread !== undefined && fix.source.startsWith(reread)
      : result.entries.length === fixed.entries.length && reread?.trim() === fix.source.trim()
    if (!isWritten) continue
    fixed = result
    changes.unshift(
      ...fix.changes.map((change) => ({ ...change, path: file, line: diagram.origin.line + change.line - 1 })),
    )
  }
  return { fixed, changes }
}
