import { execFile } from 'node:child_process'
import path from 'node:path'
import { promisify } from 'node:util'

const file = path.join(import.meta.dirname, 'scripted-worker.ts')
export const SCRIPTED = { files: { 13: file, 12: file }, hash: 'scripted' }

/** Runs a module's text in a process of its own, which must end by itself. */
export const runModule = (code, env = {}) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], {
    cwd: path.join(import.meta.dirname, '..'),
    env: { ...process.env, ...env },
    timeout: 100_000,
  })

/** The start of a module in which `renderer` uses the scripted worker. */
export const withRenderer = (options) => `
  import { resolveOptions } from '@mermaid-press/config'
  import { createSiteRenderer } from './src/site-renderer.ts'
  const renderer = createSiteRenderer(resolveOptions(${JSON.stringify(options)}), ${JSON.stringify(SCRIPTED)})
`
