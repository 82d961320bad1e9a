import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { shippedFile } from '@mermaid-press/files'
import { shippedMermaid } from './shipped.ts'

export const contentHash = (content: string): string => createHash('sha256').update(content).digest('hex').slice(0, 10)

/** Puts `content` in `dir` under a name that changes with it, and returns the name. */
export function emit(dir: string, stem: string, extension: string, content: string): string {
  const name = `${stem}-${contentHash(content)}.${extension}`
  ensureFile(path.join(dir, name), () => content)
  return name
}

/** Where an emitted file is served, given `assets.url`. */
export const assetUrl = (folder: string, name: string): string =>
  folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`

/** Puts Mermaid's modules in `dir`, and returns the path of the main one from there. */
export function emitMermaid(dir: string): string {
  const { version, hash, files } = shippedMermaid(12)
  const folder = `mermaid-${version}-${hash}`
  for (const file of files)
    ensureFile(path.join(dir, folder, file), () => readFileSync(shippedFile(`mermaid12/${file}`)))
  return `${folder}/mermaid.esm.min.mjs`
}

/** A file that exists is trusted, so none may ever be seen half written. */
export function ensureFile(file: string, content: () => string | Uint8Array): void {
  if (existsSync(file)) return
  mkdirSync(path.dirname(file), { recursive: true })
  const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`)
  try {
    writeFileSync(temporary, content())
    renameSync(temporary, file)
  } finally {
    rmSync(temporary, { force: true })
  }
}
