import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { isInside, readText } from '@mermaid-press/files'

/** Reads the target of `file=`. A writer may be less trusted than the site, so it must be a diagram of the project. */
export function readIncluded(name: string, folder: string, root: string): { path: string; text: string } {
  const file = path.resolve(folder, name)
  const homes = [projectOf(root), folder]
  const outside = new Error(`file=${name} is outside the project`)
  if (!homes.some((home) => isInside(home, file))) throw outside
  if (!existsSync(file)) throw new Error(`file=${name} does not exist`)
  const real = realpathSync(file)
  if (!homes.some((home) => existsSync(home) && isInside(realpathSync(home), real))) throw outside
  if (!/\.(mmd|mermaid)$/i.test(real)) throw new Error(`file=${name} must be a .mmd or .mermaid file`)
  return { path: file, text: readText(file) }
}

/** A site often sits in a folder of a repository and takes diagrams from the rest of it. */
function projectOf(root: string): string {
  for (let folder = root; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, '.git'))) return folder
  }
  return root
}
