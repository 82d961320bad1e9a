import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** A file of the public test data in the folder `MERMAID_PRESS_DATA`; undefined, with a notice, when it is absent. */
export function dataPath(name) {
  const folder = process.env.MERMAID_PRESS_DATA
  if (folder && existsSync(path.join(folder, name))) return path.resolve(folder, name)
  console.warn(`Skipping the tests on ${name}: set MERMAID_PRESS_DATA to the folder that holds it.`)
}

/** The valid diagrams of a corpus, as `{ id, type, source }`; none when it is absent. */
export function corpus(name) {
  const file = dataPath(name)
  const lines = file ? readFileSync(file, 'utf8').trim().split('\n') : []
  const valid = lines.map((line) => JSON.parse(line)).filter(({ valid }) => valid)
  // The tests would be skipped with no notice.
  if (file && valid.length === 0) throw new Error(`${file} holds no valid diagram.`)
  return valid
}
