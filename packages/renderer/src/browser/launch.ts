import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { ConfigError } from '@mermaid-press/config'
import type { Browser } from 'puppeteer'
import type { Peers } from './peer.ts'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

const FLAGS = [
  // No name or address resolves, so neither a diagram nor Chromium itself reaches the network.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--font-render-hinting=none',
]

/** Undefined leaves the choice to Puppeteer, which may have downloaded a browser. */
function findChromium(): string | undefined {
  for (const variable of ['CHROME_PATH', 'PUPPETEER_EXECUTABLE_PATH']) {
    const given = process.env[variable]
    if (given && !existsSync(given)) throw new Error(`${variable} is "${given}", and there is no such file`)
    if (given) return given
  }
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean)
  return NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file))
}

/** A browser that does not hold the process open, and goes with it. */
export async function launch({ puppeteer }: Peers): Promise<Browser> {
  const userDataDir = mkdtempSync(path.join(tmpdir(), 'mermaid-press-browser-'))
  const cleanUp = (): void => {
    process.off('exit', cleanUp)
    try {
      rmSync(userDataDir, { recursive: true, force: true, maxRetries: 3 })
    } catch {}
  }
  try {
    const browser = await puppeteer.launch({
      executablePath: findChromium(),
      // Chromium refuses to start its sandbox as root, which is the rule in containers.
      args: process.getuid?.() === 0 ? [...FLAGS, '--no-sandbox'] : FLAGS,
      userDataDir,
      env: { ...process.env, TZ: 'UTC' },
      // Signals are the host's business. Chromium ends when its pipe closes.
      pipe: true,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    })
    const child = browser.process()
    child?.once('exit', cleanUp).unref()
    for (const stream of child?.stdio ?? []) (stream as Socket | null)?.unref()
    process.on('exit', cleanUp)
    return browser
  } catch (cause) {
    cleanUp()
    const advice = 'Install Chromium or Chrome, or set CHROME_PATH to it.'
    const reason = (cause as Error).message
    throw new ConfigError(`mermaid-press: \`engine\` is "browser", but none started. ${advice}\n${reason}`, { cause })
  }
}
