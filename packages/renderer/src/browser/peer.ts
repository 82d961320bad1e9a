import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfigError, findInstalled, installedVersion } from '@mermaid-press/config'

const CLI = '@mermaid-js/mermaid-cli'
/** The oldest that has the functions and the Mermaid that the engine uses. */
const OLDEST = '12.2'

export interface Peers {
  cli: typeof import('@mermaid-js/mermaid-cli')
  puppeteer: typeof import('puppeteer')
}

export async function loadPeers(root: string): Promise<Peers> {
  const cli = findInstalled(CLI, root)
  const version = installedVersion(CLI, root)
  if (version && version.localeCompare(OLDEST, 'en', { numeric: true }) < 0) {
    throw new ConfigError(
      `mermaid-press: \`engine\` is "browser", which needs ${CLI} ${OLDEST} or later, and this project has ${version}. Run: npm install ${CLI}@12`,
    )
  }
  const puppeteer = cli && findInstalled('puppeteer', path.dirname(cli))
  if (!cli || !puppeteer) {
    throw new ConfigError(`mermaid-press: \`engine\` is "browser", which needs ${CLI}. Run: npm install ${CLI}@12`)
  }
  const load = (file: string) => import(/* @vite-ignore */ /* webpackIgnore: true */ pathToFileURL(file).href)
  return { cli: await load(cli), puppeteer: await load(puppeteer) }
}

/** The versions of mermaid-cli and of the Mermaid that it brings, found without loading them. */
export function peerVersions(root: string): { cli: string; mermaid: string } {
  const cli = findInstalled(CLI, root)
  const mermaid = cli && installedVersion('mermaid', path.dirname(cli))
  return { cli: installedVersion(CLI, root) ?? 'unknown', mermaid: mermaid ?? 'unknown' }
}
