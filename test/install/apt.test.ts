import { spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'

/** Asks for a package on a machine whose programs only say that they ran. */
function install({ uid, isTTY, input }) {
  const bin = scratchFolder({ env: '#!/bin/sh\nshift\necho "ran $*"\n', 'apt-get': '' })
  for (const name of ['env', 'apt-get']) chmodSync(path.join(bin, name), 0o755)
  const script = `
    process.getuid = () => ${uid}
    process.stdin.isTTY = ${isTTY}
    await (await import(${JSON.stringify(pathToFileURL('scripts/apt.ts').href)})).aptInstall(['mkdocs'])`
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    env: { PATH: bin },
    input,
    encoding: 'utf8',
  }).stdout
}

test.each([
  ['asks at a terminal, and takes no for an answer', { uid: 1000, isTTY: true, input: '\n' }, true, undefined],
  ['asks at a terminal, and takes yes', { uid: 1000, isTTY: true, input: 'y\n' }, true, 'sudo apt-get'],
  ['does not ask with no terminal', { uid: 1000, isTTY: false }, false, 'sudo apt-get'],
  ['needs no sudo as root', { uid: 0, isTTY: true }, false, 'apt-get'],
])('set-up says what it will run, and %s', (_, machine, asks, program) => {
  const output = install(machine)
  expect(output).toMatch(/^ {2}(sudo )?apt-get -qq install .* mkdocs$/m)
  expect([output.includes('Run this now?'), /ran (.*) -qq install/.exec(output)?.[1]]).toEqual([asks, program])
})
