import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'

const nodeOf = (version) => `#!/bin/sh\necho ${version}\n`
const installs = (folder, version) =>
  `#!/bin/sh\nPATH=/usr/bin:/bin\nmkdir -p ${folder}\nprintf '${nodeOf(version)}' > ${folder}/node\nchmod +x ${folder}/node\n`
const fails = (reason) => `#!/bin/sh\necho ${reason} >&2\nexit 1\n`
const micromamba = installs('.node/bin', 'v24.16.0')
const npm = installs('.node/node_modules/node/bin', 'v24.21.0')

/** A clone on a machine whose PATH holds only `programs`. */
function cloneWith(programs) {
  const files = Object.entries(programs).map(([name, text]) => [`path/${name}`, text])
  const root = scratchFolder({
    'scripts/ensure-node.mjs': readFileSync('scripts/ensure-node.mjs'),
    'as-machine.cjs': "process.execPath = require('node:path').resolve('path/node')",
    ...Object.fromEntries(files),
  })
  for (const [name] of files) chmodSync(path.join(root, name), 0o755)
  const link = path.join(root, 'node_modules/.bin/node')
  const options = { cwd: root, env: { PATH: path.join(root, 'path') }, encoding: 'utf8' }
  return {
    root,
    setUp: () => spawnSync(process.execPath, ['-r', './as-machine.cjs', 'scripts/ensure-node.mjs'], options),
    linked: () => (existsSync(link) ? spawnSync(link, options).stdout.trim() : undefined),
  }
}

test.each([
  ['nothing where the machine has 24.11', { node: nodeOf('v24.11.0'), micromamba, npm }, undefined],
  ['nothing where the machine has 26', { node: nodeOf('v26.0.0'), micromamba, npm }, undefined],
  ["conda-forge's Node before npm's", { node: nodeOf('v24.10.0'), micromamba, npm }, 'v24.16.0'],
  ["npm's Node without micromamba", { node: nodeOf('v20.20.2'), npm }, 'v24.21.0'],
  ["npm's Node when micromamba fails", { node: nodeOf('v20.20.2'), micromamba: fails('offline'), npm }, 'v24.21.0'],
])('set-up installs %s', (_, programs, version) => {
  const clone = cloneWith(programs)
  expect(clone.setUp().status).toBe(0)
  expect(clone.linked()).toBe(version)
})

test('a second set-up keeps the Node of the first', () => {
  const clone = cloneWith({ node: nodeOf('v20.20.2'), micromamba, npm })
  clone.setUp()
  for (const name of ['path/micromamba', 'node_modules/.bin/node']) rmSync(path.join(clone.root, name))
  expect(clone.setUp().status).toBe(0)
  expect(clone.linked()).toBe('v24.16.0')
})

test('with no Node to be had, set-up says why and what to do', () => {
  const clone = cloneWith({ node: nodeOf('v20.20.2'), micromamba: fails('offline'), npm: fails('refused') })
  const { status, stderr } = clone.setUp()
  expect(status).toBe(1)
  expect(stderr).toMatch(/Put Node 24\.11 or later on the PATH.*conda-forge: offline.*npm: refused/s)
})
