import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { decodeText, encodeText, isSamePath } from '@mermaid-press/files'
import { applyEdits, type Edit, type Problem } from '@mermaid-press/host'
import { TooLargeError } from '@mermaid-press/image'
import { type Document, documentOf, type Entry } from '../documents/document.ts'
import { MARKDOWN } from '../documents/find.ts'
import { readBytes } from '../documents/read.ts'
import { shown, UsageError } from '../exit.ts'
import { writeOutput } from '../output.ts'
import { isError } from '../report.ts'
import { type Image, imageOf } from './image.ts'
import { imageLink, textFence } from './links.ts'
import type { Settings } from './settings.ts'
import { STANDARD, type Target } from './targets.ts'

export interface Rendered {
  written: string[]
  problems: Problem[]
  /** The files that its diagrams came from. */
  sources: string[]
}

export async function renderFile(target: Target, settings: Settings): Promise<Rendered> {
  const document = await read(target, settings.press.options.root)
  const { entries, saved, isMarkdown } = document
  const outcomes = await Promise.all(entries.map((entry) => attempt(entry, target, settings)))
  const problems = [...document.problems, ...outcomes.flatMap((outcome) => outcome.problems)]
  const written: string[] = []
  const write = async (file: string, content: string | Uint8Array): Promise<void> => {
    if (file === STANDARD) return void process.stdout.write(content)
    await writeOutput(file, content)
    written.push(file)
  }

  const links: Edit[] = []
  for (const [index, { diagram, start, end }] of entries.entries()) {
    const image = outcomes[index]
    if (!diagram || image?.content === undefined) continue
    if (typeof image.content === 'string' && !image.drawing && MARKDOWN.test(target.output)) {
      links.push({ start, end, text: textFence(image.content, saved.text, start) })
      continue
    }
    const file = isMarkdown ? numbered(target, index + 1, settings.flags.artefacts) : target.output
    await write(file, image.content)
    if (image.drawing) links.push({ start, end, text: imageLink(diagram, image.drawing, file, target.output) })
  }
  const isUnchanged = entries.length === 0 && isSamePath(target.output, target.input)
  if (MARKDOWN.test(target.output) && !isUnchanged && !problems.some(isError)) {
    await write(target.output, encodeText({ ...saved, text: applyEdits(saved.text, links) }))
  }
  return { written, problems, sources: entries.flatMap(({ diagram }) => diagram?.origin.path ?? []) }
}

async function read({ input, output }: Target, root: string): Promise<Document> {
  if (input !== STANDARD)
    return documentOf(decodeText(await readBytes(input), shown(input)), input, MARKDOWN.test(input), root)
  return documentOf(decodeText(await buffer(process.stdin), '<input>'), undefined, MARKDOWN.test(output), root)
}

async function attempt({ diagram }: Entry, { format }: Target, settings: Settings): Promise<Image> {
  if (!diagram) return { problems: [] }
  try {
    return await imageOf(diagram, format, settings)
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error
    throw new UsageError(`${shown(diagram.place.path ?? '<input>')}:${diagram.place.line}: ${error.message}.`)
  }
}

function numbered({ output, format }: Target, number: number, folder: string | undefined): string {
  const { dir, name } = path.parse(output)
  return path.resolve(folder ?? dir, `${name}-${number}.${format}`)
}
