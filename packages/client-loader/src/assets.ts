import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { sha256, shippedFile } from '@mermaid-press/files'
import type { Major } from './draw/renderer.ts'
import { shippedMermaid } from './shipped.ts'

export const contentHash = (content: string): string => sha256(content).toString('hex', 0, 5)

export const assetName = (stem: string, extension: string, content: string): string =>
  `${stem}-${contentHash(content)}.${extension}`

/** Puts `content` in `dir` under a name that changes with it, and returns the name. */
export function emit(dir: string, stem: string, extension: string, content: string): string {
  const name = assetName(stem, extension, content)
  ensureFile(path.join(dir, name), () => content)
  return name
}

/** Where an emitted file is served, given `assets.url`. */
export const assetUrl = (folder: string, name: string): string =>
  folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`

/** The folder, within the assets, for the package's copy of a Mermaid. */
export function mermaidFolder(major: Major): string {
  const { version, hash } = shippedMermaid(major)
  return `mermaid-${version}-${hash}`
}

/** Puts a Mermaid's modules in its folder within `dir`: all of them, or only the named ones. */
export function emitMermaid(dir: string, major: Major, files = shippedMermaid(major).files): void {
  const folder = path.join(dir, mermaidFolder(major))
  for (const file of files) {
    ensureFile(path.join(folder, file), () => readFileSync(shippedFile(`mermaid${major}/${file}`)))
  }
}

/** A file that exists is trusted, so none may ever be seen half written. */
export function ensureFile(file: string, content: () => string | Uint8Array): void {
  if (existsSync(file)) return
  mkdirSync(path.dirname(file), { recursive: true })
  const temporary = path.join(path.dirname(file), `.${crypto.randomUUID()}.tmp`)
  try {
    writeFileSync(temporary, content())
    renameSync(temporary, file)
  } finally {
    rmSync(temporary, { force: true })
  }
}
