import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { ConfigError } from './errors.ts'

/** The path of a file of an optional package: one of the site's, of the working directory's, or beside this one. */
export function findInstalled(specifier: string, root: string): string | undefined {
  for (const from of [path.join(root, 'package.json'), path.resolve('package.json'), import.meta.url]) {
    try {
      return createRequire(from).resolve(specifier)
    } catch {}
  }
}

/** The version of an optional package, if it is installed. It is not loaded. */
export function installedVersion(name: string, root: string): string | undefined {
  // Not every package exports its manifest, and in some the entry point has a nameless one beside it.
  let file = findInstalled(name, root)
  for (; file && file !== path.dirname(file); file = path.dirname(file)) {
    const manifest = path.join(path.dirname(file), 'package.json')
    const found = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {}
    if (found.name && found.version) return found.version
  }
}

export interface InstalledIconPack {
  /** The package's name. */
  name: string
  /** Its `icons.json`. */
  file: string
}

const packageOf = (given: string): string => (given.includes('/') ? given : `@iconify-json/${given}`)

export function findIconPack(given: string, root: string): InstalledIconPack | undefined {
  const name = packageOf(given)
  const file = findInstalled(`${name}/icons.json`, root)
  return file ? { name, file } : undefined
}

export function requireIconPack(given: string, root: string): InstalledIconPack {
  const pack = findIconPack(given, root)
  if (pack) return pack
  throw new ConfigError(`The icon pack "${given}" in iconPacks is not installed. Run: npm install ${packageOf(given)}`)
}
