import { spawnSync } from 'node:child_process'
import { chmodSync, globSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'

/** Runs the script with a pnpm that only prints what it is asked, and fails the tests if told to. */
function upgrade(testStatus) {
  const bin = scratchFolder({ pnpm: `#!/bin/sh\necho "$@"\n[ "$1" = test:run ] && exit ${testStatus}\nexit 0\n` })
  chmodSync(path.join(bin, 'pnpm'), 0o755)
  return spawnSync(process.execPath, ['scripts/upgrade-mermaid.ts', '13.1.0'], { env: { PATH: bin }, encoding: 'utf8' })
}

test('upgrade-mermaid runs the tests of parity and of the patches', () => {
  const filters = /^test:run (.*)/m.exec(upgrade(0).stdout)[1].split(' ')
  expect(filters.flatMap((filter) => globSync(`${filter}*`))).toEqual([
    'test/parity/mermaid13.test.ts',
    'test/hardening/patches.test.ts',
  ])
})

test('upgrade-mermaid claims nothing when those tests fail', () => {
  expect(upgrade(1)).toMatchObject({ status: 1, stdout: expect.not.stringContaining('same pictures') })
})
