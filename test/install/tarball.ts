import { existsSync } from 'node:fs'
import path from 'node:path'
import { inject } from 'vitest'
import { packInto } from './pack.ts'

/** The path of the package as `npm pack` makes it from the present `dist`. Test files share it; do not change it. */
export function packedTarball(): string {
  const shared = inject('runFolder')
  const tarball = path.join(shared, 'mermaid-press.tgz')
  return existsSync(tarball) ? tarball : packInto(shared)
}
