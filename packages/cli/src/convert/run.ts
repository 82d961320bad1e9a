import { existsSync } from 'node:fs'
import { access, constants } from 'node:fs/promises'
import path from 'node:path'
import { setupFor } from '@mermaid-press/assist'
import { decodeText, encodeText } from '@mermaid-press/files'
import { createPatch, FILE_HEADERS_ONLY } from 'diff'
import { DIAGRAM, findFiles, MARKDOWN } from '../documents/find.ts'
import { readBytes } from '../documents/read.ts'
import { fileError, shown, UsageError } from '../exit.ts'
import { optionsFor } from '../options.ts'
import { writeOutput } from '../output.ts'
import { skipFile } from '../report.ts'
import { counted, printable, say, writeLine } from '../terminal.ts'
import { answersFrom } from './answers.ts'
import type { ConvertFlags } from './flags.ts'
import { convertPost } from './post.ts'

export async function runConvert(paths: string[], flags: ConvertFlags): Promise<void> {
  const answers = answersFrom(await setupFor(flags, optionsFor(flags.config)), flags)
  const { files, errors } = await findFiles(paths)
  for (const error of errors) skipFile(error)

  let [images, diagrams] = [0, 0]
  // One at a time: providers limit the rate, and a local model answers one question anyway.
  for (const file of files.filter((name) => !DIAGRAM.test(name))) {
    const post = await readPost(file).catch(skipFile)
    if (!post) continue
    const converted = await convertPost(file, post.saved.text, answers)
    images += converted.images
    if (converted.diagrams === 0) continue
    printDiff(file, post.saved.text, converted.text)
    const after = encodeText({ ...post.saved, text: converted.text })
    if (!flags.write || (await save(file, post.bytes, after).then(() => true, skipFile))) diagrams += converted.diagrams
  }
  const count = `${diagrams} of ${counted(images, 'local image')}`
  if (flags.write) say(`Replaced ${count}.`)
  else say(`${count} can be replaced.${diagrams > 0 ? ' Compare each with its picture, then add --write.' : ''}`)
}

async function readPost(file: string) {
  if (!MARKDOWN.test(file)) throw new UsageError(`${shown(file)}: This is not a .md, .mdx or .markdown file.`)
  const bytes = await readBytes(file)
  return { bytes, saved: decodeText(bytes, shown(file)) }
}

function printDiff(file: string, before: string, after: string): void {
  const lines = (text: string): string => text.replace(/\r\n?/g, '\n')
  const options = { headerOptions: FILE_HEADERS_ONLY }
  const patch = createPatch(shown(file), lines(before), lines(after), undefined, undefined, options)
  writeLine(printable(patch.replace(/\n$/, '')), process.stdout)
}

async function save(file: string, before: Buffer, after: Buffer): Promise<void> {
  if (!before.equals(await readBytes(file))) {
    throw new UsageError(`${shown(file)}: The file changed while the model was asked, so it is left alone. Run again.`)
  }
  await access(file, constants.W_OK).catch((error) => Promise.reject(fileError(error, file, 'written')))
  // Hidden, or MkDocs would publish it.
  const hidden = path.join(path.dirname(file), `.${path.basename(file)}`)
  let backup = `${hidden}.bak`
  for (let count = 2; existsSync(backup); count++) backup = `${hidden}.${count}.bak`
  await writeOutput(backup, before)
  await writeOutput(file, after)
  say(`${shown(file)}  written  The earlier text is in ${shown(backup)}`)
}
