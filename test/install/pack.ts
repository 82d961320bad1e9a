import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'

const ROOT = path.resolve(import.meta.dirname, '../..')

/** Packs the present `dist` as `npm pack` does, and gives the tarball's path. */
export function packInto(folder: string): string {
  const tarball = path.join(folder, 'mermaid-press.tgz')
  // Some versions of npm run `prepare` whatever they are told, and that empties the `dist` that other tests use.
  const copy = mkdtempSync(path.join(folder, 'pack-'))
  const manifest = readFileSync(path.join(ROOT, 'package.json'), 'utf8')
  const { scripts, ...rest } = JSON.parse(manifest)
  const { preprepare, prepare, prepack, ...otherScripts } = scripts
  for (const name of [...rest.files, 'README.md', 'LICENSE']) {
    cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true })
  }
  writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...rest, scripts: otherScripts }, null, 2))
  const name = execFileSync('npm', ['pack', '--silent'], { cwd: copy, encoding: 'utf8' }).trim()
  renameSync(path.join(copy, name), tarball)
  rmSync(copy, { recursive: true })
  return tarball
}
