import { existsSync } from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file))
}

/** `CHROME_PATH`, then the PATH, then a browser that Playwright has installed. */
export function findChromium(): string | undefined {
  const given = process.env.CHROME_PATH
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH is "${given}", and there is no such file.`)
  return given || findOnPath(...NAMES) || [chromium.executablePath()].find((file) => existsSync(file))
}

/** Chromium without its windows, which opens a page in half the time. A browser that `CHROME_PATH` names comes first. */
export const findHeadlessShell = (): string | undefined =>
  process.env.CHROME_PATH ? undefined : findOnPath('chromium-headless-shell')
