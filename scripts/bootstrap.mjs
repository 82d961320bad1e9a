// Runs a task from a fresh clone, with whatever Node and npm the machine has: pnpm comes through npx, and its
// install runs ensure-node.mjs. Plain JavaScript, because that Node is not here yet.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const PNPM = 'pnpm@12.30.1'
const [task, ...taskArguments] = process.argv.slice(2)
// npm and pnpm both overwrite INIT_CWD, which is what the user's relative paths mean.
const env = { ...process.env, CALLER_CWD: process.env.INIT_CWD ?? process.cwd() }

function pnpm(...words) {
  const { status, error } = spawnSync('npx', ['-y', PNPM, ...words], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

// The hosts of these example sites are large, and only the tests build them.
const HOSTED_SITES = ['astro', 'docusaurus', 'eleventy', 'next', 'starlight', 'vitepress']
const filters = task === 'test:run' ? [] : HOSTED_SITES.map((site) => `--filter=!./sites/${site}`)

// With no task, as before `npm pack`, only a clone that has never been set up needs anything.
if (task || !existsSync(new URL('../node_modules', import.meta.url))) pnpm('install', '--frozen-lockfile', ...filters)
if (task) {
  pnpm('--silent', 'run', 'build')
  pnpm('--silent', 'run', task, ...taskArguments)
}
