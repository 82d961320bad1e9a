// Copies the docs to pages/. VitePress looks for Vue beside each page, so it cannot build them where they are.
import { cpSync, rmSync } from 'node:fs'
import path from 'node:path'

const repository = process.argv[2] ?? path.join(import.meta.dirname, '../..')
rmSync('pages', { recursive: true, force: true })
for (const name of ['README.md', 'CONTRIBUTING.md', 'docs']) {
  cpSync(path.join(repository, name), path.join('pages', name), { recursive: true })
}
