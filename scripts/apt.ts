import { spawnSync } from 'node:child_process'
import { createInterface } from 'node:readline/promises'
import { findOnPath } from './find-browser.ts'

/** With no terminal, as in CI, there is nobody to ask. */
async function userAgrees(): Promise<boolean> {
  if (!process.stdin.isTTY) return true
  const terminal = createInterface({ input: process.stdin, output: process.stdout })
  const answer = await terminal.question('Run this now? [y/N] ').catch(() => '')
  terminal.close()
  return /^y/i.test(answer.trim())
}

/** Installs Debian packages, on a machine that has `apt-get`. It says what it will run, and asks before it uses `sudo`. */
export async function aptInstall(packages: string[]): Promise<void> {
  if (packages.length === 0 || !findOnPath('apt-get')) return
  const sudo = process.getuid?.() === 0 ? [] : ['sudo']
  const commands = [['update'], ['install', '-y', '--no-install-recommends', ...packages]].map((words) => [
    ...sudo,
    'apt-get',
    '-qq',
    ...words,
  ])
  console.log(
    [
      'The tests need packages that this machine lacks. These commands install them:',
      ...commands.map((words) => `  ${words.join(' ')}`),
    ].join('\n'),
  )
  if (sudo.length > 0 && !(await userAgrees())) return
  for (const words of commands) spawnSync('env', ['DEBIAN_FRONTEND=noninteractive', ...words], { stdio: 'inherit' })
}
