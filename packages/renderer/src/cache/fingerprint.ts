import { readFileSync } from 'node:fs'
import { ConfigError } from '@mermaid-press/config'
import { digest } from '../digest.ts'
import type { EngineSettings } from '../settings.ts'

/** Changes with anything in the settings. Files count by their content, so that machines can share a cache. */
export function fingerprint(settings: EngineSettings, versions: string[]): string {
  const font = settings.font && { ...settings.font, files: settings.font.files.map(digestFont) }
  const iconPacks = settings.iconPacks.map((pack) => (typeof pack === 'string' ? digest(readFileSync(pack)) : pack))
  return JSON.stringify([versions, { ...settings, font, iconPacks }])
}

function digestFont(file: string): string {
  try {
    return digest(readFileSync(file))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const problem = code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`
    throw new ConfigError(`mermaid-press: \`font.files\` names ${file}, which ${problem}.`)
  }
}
