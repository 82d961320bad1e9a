import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfigError, findInstalled } from '@mermaid-press/config'

const CLI = '@mermaid-js/mermaid-cli'

export interface Peers {
  cli: typeof import('@mermaid-js/mermaid-cli')
  puppeteer: typeof import('puppeteer')
}

export async function loadPeers(root: string): Promise<Peers> {
  const cli = findInstalled(CLI, root)
  const puppeteer = cli && findInstalled('puppeteer', path.dirname(cli))
  if (!cli || !puppeteer) {
    throw new ConfigError(`mermaid-press: \`engine\` is "browser", which needs ${CLI}. Run: npm install ${CLI}`)
  }
  const load = (file: string) => import(/* @vite-ignore */ /* webpackIgnore: true */ pathToFileURL(file).href)
  return { cli: await load(cli), puppeteer: await load(puppeteer) }
}

/** The versions of mermaid-cli and of the Mermaid that it brings, found without loading them. */
export function peerVersions(root: string): { cli: string; mermaid: string } {
  const cli = findInstalled(CLI, root)
  const folder = cli && path.dirname(cli)
  return {
    cli: versionIn(folder && path.join(folder, '../package.json')),
    mermaid: versionIn(folder && findInstalled('mermaid/package.json', folder)),
  }
}

const versionIn = (manifest: string | undefined): string =>
  manifest && existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : 'unknown'
