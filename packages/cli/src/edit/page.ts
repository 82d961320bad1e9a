import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { configCode, fontFamilyOf, shippedMermaid, toJson, wholeIconPacks } from '@mermaid-press/client-loader'
import { MERMAID_THEMES, PRESET_NAMES, type ResolvedOptions, resolveOptions } from '@mermaid-press/config'
import type { PageSettings } from '@mermaid-press/editor'
import { shippedFile } from '@mermaid-press/files'

export interface Page {
  html: string
  /** Its content security policy. */
  policy: string
}

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#5b3bd6"/><path d="M7 7h8v8H7zM17 17h8v8h-8zM11 15v6h6" fill="none" stroke="#fff" stroke-width="2" stroke-linejoin="round"/></svg>`

const shipped = (name: string): string => readFileSync(shippedFile(name), 'utf8')
const asText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

/** The whole editor as one document, which asks for no other file. */
export function editorPage(options: ResolvedOptions, server?: PageSettings['server']): Page {
  const nonce = randomBytes(16).toString('base64')
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "style-src 'unsafe-inline'",
    'img-src data: blob: http: https:',
    'font-src data:',
    "base-uri 'none'",
    // The single file talks to the model itself.
    `connect-src ${server ? "'self'" : 'http: https:'}`,
  ].join('; ')
  const settings: PageSettings = { fontFamily: fontFamilyOf(options), contrast: options.contrast, server }
  const modules = {
    ...mermaidModules(),
    editor: shipped('editor/main.js'),
    ...(!server && { 'editor/direct': shipped('editor/direct.js') }),
  }
  const notices = ['../LICENSE', 'editor/NOTICES.txt', 'mermaid12/NOTICE', 'mermaid12/NOTICES.txt'].map(shipped)
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${policy}">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>mermaid-press</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${shipped('editor/main.css')}</style>
<script type="application/json" id="modules">${toJson(modules)}</script>
<script type="application/json" data-mermaid-press="icons">${toJson(wholeIconPacks(options))}</script>
<script nonce="${nonce}">const mermaidPressEditor={...${toJson(settings)},themes:[${themeChoices(options)}]}</script>
<script nonce="${nonce}">{${shipped('editor/boot.js')}}</script>
<body>
<noscript>The editor needs JavaScript.</noscript>
<template id="licences">${asText(notices.join('\n\n'))}</template>
`
  return { html, policy }
}

/** The site's own theme, then each of the others with the rest of the site's settings. */
function themeChoices(site: ResolvedOptions): string[] {
  const names = ['', ...PRESET_NAMES, ...MERMAID_THEMES.filter((name) => name !== 'light')]
  return names.map((name) => {
    const options = name ? resolveOptions({ theme: name, mermaid: site.mermaid.shared }) : site
    const choice = { name, isPreset: PRESET_NAMES.includes(name), backdrop: options.backdrop }
    return `{...${toJson(choice)},config:${configCode(options)}}`
  })
}

/** The modules that sites get. In the page they have no folder, so they import each other by bare names. */
function mermaidModules(): Record<string, string> {
  const files = shippedMermaid(12).files.filter((file) => file.endsWith('.mjs'))
  const nameOf = (file: string): string => (file.includes('/') ? `mermaid/${path.posix.basename(file)}` : 'mermaid12')
  const modules = files.map((file) => {
    const code = shipped(`mermaid12/${file}`).replace(/"\.\/([\w./-]+\.mjs)"/g, (literal, relative: string) => {
      const target = path.posix.join(path.posix.dirname(file), relative)
      return files.includes(target) ? `"${nameOf(target)}"` : literal
    })
    return [nameOf(file), code]
  })
  return Object.fromEntries(modules)
}
