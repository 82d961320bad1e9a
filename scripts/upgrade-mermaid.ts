// Moves to another Mermaid 13, rebuilds the engine and holds it against Chromium: `pnpm upgrade-mermaid [version]`.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'

function pnpm(...parts: string[]): void {
  const { status } = spawnSync('pnpm', parts, { stdio: 'inherit', shell: process.platform === 'win32' })
  if (status !== 0) process.exit(status ?? 1)
}

const [version = 'latest'] = process.argv.slice(2)
process.chdir(`${import.meta.dirname}/..`)
pnpm(
  'add',
  '--workspace-root',
  '--save-dev',
  '--save-exact',
  '--ignore-scripts',
  `mermaid@${version}`,
  `@mermaid-js/core@${version}`,
)
pnpm('update', '--workspace-root', '--latest', '--ignore-scripts', '@mermaid-js/examples')
pnpm('build')
// The new examples also try the patches of Mermaid 12.
pnpm('test:run', 'test/parity/mermaid13', 'test/hardening/patches')
console.log(
  `Mermaid ${createRequire(import.meta.url)('mermaid/package.json').version} draws the same pictures here as by itself.`,
)
