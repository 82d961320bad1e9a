import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'

test('npm start in a fresh clone shows diagrams, and installs no tool for development', { timeout: 600_000 }, () => {
  const clone = scratchFolder()
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    encoding: 'utf8',
  })
  for (const name of files.split('\0').filter((each) => existsSync(each))) cpSync(name, path.join(clone, name))
  // What the test runner sets would let the clone find this checkout's packages.
  const env = {
    ...process.env,
    NODE_PATH: '',
    PATH: `${path.dirname(process.execPath)}${path.delimiter}${process.env.PATH}`,
  }
  const { status, stdout, stderr } = spawnSync('npm', ['start'], { cwd: clone, env, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  expect(stdout).toMatch(/The page is at .*index\.html\n.*no server/)
  expect(readFileSync(path.join(clone, 'sites/unified/dist/index.html'), 'utf8')).toMatch(
    /name="mode".*<svg.*>Publish</s,
  )
  expect(existsSync(path.join(clone, 'node_modules/vitest'))).toBe(false)
})
