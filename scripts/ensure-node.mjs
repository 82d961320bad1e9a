// Gives the clone's scripts a Node that can run them, in `node_modules/.bin`, which npm and pnpm put first on the PATH.
// Plain JavaScript, because the machine's own Node may be too old for TypeScript.
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const IS_WINDOWS = process.platform === 'win32'
const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url))
const HOME = path.join(MODULES, '.node')

// npm's `node` is a third party's repack, so it serves only where conda-forge cannot.
const SOURCES = [
  {
    name: 'conda-forge',
    command: 'micromamba create --yes --quiet --prefix ./.node --override-channels --channel conda-forge nodejs=24',
    program: IS_WINDOWS ? 'node.exe' : 'bin/node',
  },
  {
    name: 'npm',
    command: 'npm install --prefix ./.node --no-save --no-audit --no-fund --loglevel=error node@24.21.0',
    program: `node_modules/node/bin/node${IS_WINDOWS ? '.exe' : ''}`,
  },
].map((source) => ({ ...source, program: path.join(HOME, source.program) }))

/** The build tools ask for 24.11. */
function isNewEnough(program) {
  const { stdout } = spawnSync(program, ['--version'], { encoding: 'utf8' })
  const [, major, minor] = /^v(\d+)\.(\d+)/.exec(stdout ?? '') ?? []
  return Number(major) > 24 || (Number(major) === 24 && Number(minor) >= 11)
}

function install() {
  const failures = []
  for (const { name, command, program } of SOURCES) {
    rmSync(HOME, { recursive: true, force: true })
    const { stderr } = spawnSync(command, { cwd: MODULES, shell: true, encoding: 'utf8' })
    if (isNewEnough(program)) {
      console.log(`Installed Node 24 in the clone, from ${name}.`)
      return program
    }
    failures.push(`From ${name}: ${stderr?.trim() || 'no Node that runs was installed'}`)
  }
  console.error(['Node 24 could not be installed. Put Node 24.11 or later on the PATH.', ...failures].join('\n'))
  process.exit(1)
}

function putOnPath(program) {
  const link = path.join(MODULES, '.bin', IS_WINDOWS ? 'node.cmd' : 'node')
  rmSync(link, { force: true })
  // Windows lets few users make links.
  if (IS_WINDOWS) writeFileSync(link, `@"%~dp0${path.relative(path.dirname(link), program)}" %*\r\n`)
  else symlinkSync(path.relative(path.dirname(link), program), link)
}

if (!isNewEnough(process.execPath)) {
  mkdirSync(path.join(MODULES, '.bin'), { recursive: true })
  putOnPath(SOURCES.map(({ program }) => program).find(isNewEnough) ?? install())
}
