import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'

export async function hashOfFiles(files: string[]): Promise<string> {
  const hash = createHash('sha256')
  for (const file of files) hash.update(await readFile(file))
  return hash.digest('hex')
}
