import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { inject } from 'vitest'

const ROOT = path.resolve(import.meta.dirname, '../..')

/** The path of the package as `npm pack` makes it from the present `dist`. Test files share it; do not change it. */
export function packedTarball(): string {
  const shared = inject('runFolder')
  const tarball = path.join(shared, 'mermaid-press.tgz')
  if (existsSync(tarball)) return tarball

  // Some versions of npm run `prepare` whatever they are told, and that empties the `dist` that other tests use.
  const copy = mkdtempSync(path.join(shared, 'pack-'))
  const manifest = readFileSync(path.join(ROOT, 'package.json'), 'utf8')
  const { scripts, ...rest } = JSON.parse(manifest)
  const { prepare, prepack, ...otherScripts } = scripts
  for (const name of [...rest.files, 'README.md', 'LICENSE']) {
    cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true })
  }
  writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...rest, scripts: otherScripts }, null, 2))
  const name = execFileSync('npm', ['pack', '--silent'], { cwd: copy, encoding: 'utf8' }).trim()
  renameSync(path.join(copy, name), tarball)
  rmSync(copy, { recursive: true })
  return tarball
}
