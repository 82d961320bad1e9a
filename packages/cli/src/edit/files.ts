import { createHash } from 'node:crypto'
import path from 'node:path'
import type { ListedFile, SaveAnswer } from '@mermaid-press/editor'
import { encodeText } from '@mermaid-press/files'
import * as v from 'valibot'
import { explain, shown, UsageError } from '../exit.ts'
import { writeOutput } from '../output.ts'
import { type Editable, readEditable, withSource } from './fence.ts'

const saveRequest = v.object({ path: v.string(), version: v.string(), index: v.number(), source: v.string() })

/** Lists and saves the diagrams of `files`. A request names one of them, and is never made into a path. */
export function createFileSet(files: string[], root: string) {
  const byName = new Map(files.map((file) => [shown(file).replaceAll(path.sep, '/'), file]))

  async function read(name: string, file: string): Promise<{ listed: ListedFile; editable?: Editable }> {
    try {
      const editable = await readEditable(file, root)
      return { listed: listingOf(name, editable), editable }
    } catch (error) {
      return { listed: { path: name, version: '', diagrams: [], error: explain(error) } }
    }
  }

  async function list(): Promise<ListedFile[]> {
    const listed: ListedFile[] = []
    for (const [name, file] of byName) listed.push((await read(name, file)).listed)
    return listed
  }

  async function write(request: unknown): Promise<SaveAnswer> {
    if (!v.is(saveRequest, request)) throw new UsageError('This is not a request to save a diagram.')
    const file = byName.get(request.path)
    if (!file) throw new UsageError(`${request.path}: This is not one of the files that the editor was given.`)
    const { listed, editable } = await read(request.path, file)
    if (!editable || listed.version !== request.version) return { isSaved: false, file: listed }
    const edited = withSource(editable, request.index, request.source, root)
    await writeOutput(file, encodeText(edited.saved))
    return { isSaved: true, file: listingOf(request.path, edited) }
  }

  // One at a time, or two tabs could both find the file unchanged.
  let turn: Promise<unknown> = Promise.resolve()
  function save(request: unknown): Promise<SaveAnswer> {
    const answer = turn.then(() => write(request))
    turn = answer.catch(() => {})
    return answer
  }

  return { list, save }
}

function listingOf(name: string, { saved, diagrams }: Editable): ListedFile {
  return {
    path: name,
    version: createHash('sha256').update(encodeText(saved)).digest('hex'),
    diagrams: diagrams.map(({ source, title, alt, version, fit, origin }) => ({
      source,
      title,
      meta: { alt, version, fit },
      line: origin.line,
    })),
  }
}
