import { randomBytes } from 'node:crypto'
import { configCode, toJson } from '@mermaid-press/client-loader'
import { PRESET_NAMES, type ResolvedOptions } from '@mermaid-press/config'
import type { PageSettings } from '@mermaid-press/editor'
import { escapeText } from 'entities/escape'
import { mermaidModules, shipped } from './modules.ts'
import { pageResources } from './resources.ts'
import { THEME_NAMES, withTheme } from './themes.ts'

export interface Page {
  html: string
  /** Its content security policy. */
  policy: string
}

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#5b3bd6"/><path d="M7 7h8v8H7zM17 17h8v8h-8zM11 15v6h6" fill="none" stroke="#fff" stroke-width="2" stroke-linejoin="round"/></svg>`

const NOTICES = [
  '../LICENSE',
  'editor/NOTICES.txt',
  'mermaid13/NOTICES.txt',
  'mermaid12/NOTICE',
  'mermaid12/NOTICES.txt',
]

/** The whole editor as one document, which asks for no other file. */
export async function editorPage(options: ResolvedOptions, server?: PageSettings['server']): Promise<Page> {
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
  const resources = await pageResources(options)
  const settings: PageSettings = {
    darkSelector: options.darkSelector,
    contrast: options.contrast,
    mermaidVersion: options.mermaidVersion,
    fit: options.fit,
    columnWidth: options.columnWidth,
    isClientRoute: options.render === 'client' || !!options.clientReason,
    hasBrowserEngine: options.engine === 'browser',
    font: resources.font,
    shapeLimit: options.clientReason ? undefined : options.limits.shapes,
    server,
  }
  const modules = {
    ...mermaidModules(13),
    ...mermaidModules(12),
    editor: shipped('editor/main.js'),
    ...(options.font?.files.length && { fontkit: shipped('editor/fontkit.js') }),
    ...(!server && { 'editor/direct': shipped('editor/direct.js') }),
  }
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${policy}">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>mermaid-press</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${shipped('editor/main.css')}</style>
<script type="application/json" id="modules">${toJson(modules)}</script>
${resources.html}
<script nonce="${nonce}">const mermaidPressEditor={...${toJson(settings)},themes:[${themeChoices(options)}]}</script>
<script nonce="${nonce}">{${shipped('editor/boot.js')}}</script>
<body>
<noscript>The editor needs JavaScript.</noscript>
<template id="licences">${escapeText(NOTICES.map(shipped).join('\n\n'))}</template>
`
  return { html, policy }
}

/** The site's own theme, then each of the others with the rest of the site's settings. */
function themeChoices(site: ResolvedOptions): string[] {
  return THEME_NAMES.map((name) => {
    const options = withTheme(site, name)
    const choice = { name, isPreset: PRESET_NAMES.includes(name), backdrop: options.backdrop }
    return `{...${toJson(choice)},config:${configCode(options)}}`
  })
}
