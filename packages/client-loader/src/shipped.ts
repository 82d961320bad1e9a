import { readFileSync } from 'node:fs'
import { shippedFile } from '@mermaid-press/files'

export interface MermaidManifest {
  version: string
  /** Of the content of all the files. */
  hash: string
  files: string[]
}

const texts = new Map<string, string>()

function shippedText(name: string): string {
  const text = texts.get(name) ?? readFileSync(shippedFile(name), 'utf8')
  texts.set(name, text)
  return text
}

export const browserBundle = (name: 'loader' | 'draw' | 'draw-13' | 'draw-12' | 'optional-steps'): string =>
  shippedText(`browser/${name}.js`).trim()
export const shippedMermaid = (major: 13 | 12): MermaidManifest =>
  JSON.parse(shippedText(`mermaid${major}/manifest.json`))
