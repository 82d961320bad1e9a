// Runs a task from a fresh clone, with whatever Node and npm the machine has: pnpm comes through npx, and
// ensure-node.mjs fetches a Node that can run the rest. Plain JavaScript, because that Node is not here yet.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const PNPM = 'pnpm@12.30.1'
const IS_WINDOWS = process.platform === 'win32'
const ROOT = fileURLToPath(new URL('..', import.meta.url))
const EXAMPLE = 'sites/unified'
// The generators of these example sites are large, and only the tests build them.
const HOSTED_SITES = ['astro', 'docs', 'docusaurus', 'eleventy', 'next', 'starlight', 'vitepress']

const [task, ...taskArguments] = process.argv.slice(2)
// npm and pnpm both overwrite INIT_CWD, which is what the user's relative paths mean.
const env = { ...process.env, CALLER_CWD: process.env.INIT_CWD ?? process.cwd() }

function run(program, ...words) {
  const { status, error } = spawnSync(program, words, { cwd: ROOT, env, stdio: 'inherit', shell: IS_WINDOWS })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

const pnpm = (...words) => run('npx', '-y', PNPM, ...words)

/** Installs and builds only what the example blog needs, and then builds the blog. */
function buildExampleAlone() {
  const names = JSON.parse(readFileSync(path.join(ROOT, 'scripts/example-dependencies.json'), 'utf8'))
  // The quotes keep the shell of Windows from taking `>` for a redirection.
  const only = names.map((name) => `--filter=mermaid-press>${name}`).map((word) => (IS_WINDOWS ? `"${word}"` : word))
  const flags = [
    '--frozen-lockfile',
    '--ignore-scripts',
    // pnpm would fetch the history of every package in the lockfile, to check its age. `npm test` and CI do that.
    '--trust-lockfile',
    // pnpm would warn that the machine's Node is too old, though that is not the one that will run them.
    '--config.node-version=24.11.0',
  ]
  pnpm('install', ...flags, `--filter=./${EXAMPLE}`, ...only)
  // npm has put node_modules/.bin first on the PATH, so from here on `node` is the one that this fetches.
  run('node', 'scripts/ensure-node.mjs')
  run('node', 'scripts/build-for-example.ts')
  run('node', `${EXAMPLE}/build.ts`, ...taskArguments)
}

const isSetUp = existsSync(path.join(ROOT, 'node_modules/tsdown'))
if (task === 'site' && !isSetUp) buildExampleAlone()
else {
  const filters = task === 'test:run' ? [] : HOSTED_SITES.map((site) => `--filter=!./sites/${site}`)
  // With no task, as before `npm pack`, only a clone that has never been set up needs anything.
  if (task || !isSetUp) pnpm('install', '--frozen-lockfile', ...filters)
  // The first install has built the package already.
  if (task && isSetUp) pnpm('--silent', 'run', 'build')
  if (task) pnpm('--silent', 'run', task, ...taskArguments)
}
