import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** Starts the Docusaurus that `site` has installed. `output()` is all that it has printed. */
export function startDocusaurus(site: string, words: string[], variables = {}) {
  // Docusaurus behaves differently under NODE_ENV=test.
  const { NODE_ENV, ...inherited } = process.env
  const env = { ...inherited, NO_COLOR: '1', NO_UPDATE_NOTIFIER: '1', ...variables }
  const command = path.join(site, 'node_modules/@docusaurus/core/bin/docusaurus.mjs')
  const child = spawn(process.execPath, [command, ...words], { cwd: site, env, timeout: 280_000 })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  return { child, output: () => output }
}

/** `status` is null for a build that did not exit by itself. */
export async function buildDocusaurus(site: string, words: string[] = [], variables = {}) {
  const { child, output } = startDocusaurus(site, ['build', ...words], variables)
  const [status] = await once(child, 'close')
  return { status, output: output() }
}

/** All the JavaScript that the bundler made for a locale. */
export function bundledScripts(outDir: string): string {
  const folder = path.join(outDir, 'assets/js')
  return readdirSync(folder)
    .map((name) => readFileSync(path.join(folder, name), 'utf8'))
    .join('\n')
}

export const fence = (source: string, meta = ''): string => `\`\`\`mermaid ${meta}\n${source}\n\`\`\`\n`

/** Has a mistake on line 8. */
export const WRONG_PAGE = `---\ntitle: Wrong\n---\n\n${fence('flowchart LR\n  A --> B\n  B[Build (fast)] --> C')}`
