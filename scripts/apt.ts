import { spawnSync } from 'node:child_process'
import { findOnPath } from './find-browser.ts'

function aptGet(...words: string[]): void {
  const command = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'apt-get', '-qq', ...words]
  spawnSync('env', ['DEBIAN_FRONTEND=noninteractive', ...command], { stdio: 'inherit' })
}

/** Installs Debian packages, on a machine that has `apt-get`. */
export function aptInstall(packages: string[]): void {
  if (packages.length === 0 || !findOnPath('apt-get')) return
  console.log(`Installing what the tests need: ${packages.join(', ')}`)
  aptGet('update')
  aptGet('install', '-y', '--no-install-recommends', ...packages)
}
