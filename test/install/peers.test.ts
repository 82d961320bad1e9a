import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'
import { packedTarball } from './tarball.ts'

const PEERS = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).peerDependenciesMeta)
// What the optional peers have as peers of their own counts too.
const OLD = [...PEERS, 'puppeteer', 'zod']

test('npm installs the tarball beside an old version of every optional peer', { timeout: 300_000 }, () => {
  const stubs = OLD.map((name) => [`old/${name}/package.json`, JSON.stringify({ name, version: '0.0.1' })])
  const dependencies = Object.fromEntries(OLD.map((name) => [name, `file:old/${name}`]))
  const cwd = scratchFolder({ 'package.json': JSON.stringify({ dependencies }), ...Object.fromEntries(stubs) })
  const words = ['install', '--package-lock-only', '--strict-peer-deps', '--prefer-offline', '--no-audit', '--no-fund']
  const { status, stderr } = spawnSync('npm', [...words, packedTarball()], { cwd, encoding: 'utf8' })
  expect(PEERS).toContain('ai')
  expect(status, stderr).toBe(0)
  expect(stderr).not.toContain('ERESOLVE')
})
