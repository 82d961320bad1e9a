import { readFileSync } from 'node:fs'
import { assetUrl, emit } from '@mermaid-press/client-loader'
import type { ResolvedOptions } from '@mermaid-press/config'
import { shippedFile } from '@mermaid-press/files'
import type { ViewerSettings } from '@mermaid-press/viewer'
import type { Element } from 'hast'
import { element } from './figure.ts'

let bundle: string | undefined

/** Safe inside a script element, and the same in whatever encoding a browser reads it. */
const toAsciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[<\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** The viewer's script. With `assets`, its file is put in place. */
export function viewerElement({ assets, client, darkSelector, viewerLabels }: ResolvedOptions): Element {
  bundle ??= readFileSync(shippedFile('browser/viewer.js'), 'utf8').trim()
  const settings: ViewerSettings = { darkSelector, ...viewerLabels }
  const code = `{const mermaidPressViewer=${toAsciiJson(settings)};${bundle}}`
  const marks = { dataMermaidPress: 'viewer', ...(client.nonce && { nonce: client.nonce }) }
  if (!assets) return element('script', { type: 'module', ...marks }, code)
  // Unlike a module, a plain script also loads in a page that is opened from disk.
  return element('script', { defer: true, src: assetUrl(assets.url, emit(assets.dir, 'viewer', 'js', code)), ...marks })
}
