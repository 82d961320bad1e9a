import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createRenderer } from '../../src/index.ts'
import { scratchFolder } from '../support/scratch.ts'

const SOURCE = 'flowchart LR\n  a --> b'

test('a build that is killed half way through a write leaves a cache that the next one can use', async () => {
  const cache = scratchFolder()
  const build = `
    import fs from 'node:fs/promises'
    import { syncBuiltinESMExports } from 'node:module'
    const { writeFile } = fs
    fs.writeFile = async (file, content) => {
      await writeFile(file, content.slice(0, content.length / 2))
      process.kill(process.pid, 'SIGKILL')
    }
    syncBuiltinESMExports()
    const { createRenderer } = await import(${JSON.stringify(new URL('../../dist/index.js', import.meta.url))})
    await createRenderer({ cache: process.argv[1] }).render(process.argv[2])`
  const child = spawn(process.execPath, ['--input-type=module', '-e', build, cache, SOURCE])
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL'])
  const files = () => readdirSync(cache, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  expect(files().map(({ name }) => name)).toEqual([expect.stringMatching(/\.tmp$/)])

  const expected = await createRenderer({ cache: false }).render(SOURCE)
  expect(await createRenderer({ cache }).render(SOURCE)).toEqual(expected)
  expect(files()).toHaveLength(2)
})
