import { pathToFileURL } from 'node:url'
import { findInstalled, installedVersion } from '@mermaid-press/config'
import { AssistError } from './error.ts'
import type { Load, PackageName } from './packages.ts'

/** The manifest names no ranges, since npm would then refuse to install us beside another version. */
export const NEEDED_MAJORS: Record<PackageName, number> = {
  ai: 7,
  '@ai-sdk/anthropic': 4,
  '@ai-sdk/google': 4,
  '@ai-sdk/openai-compatible': 3,
}

/** Loads the optional peers from the user's project. One line names all of `needed` that are missing or too old. */
export function loaderOf(needed: PackageName[], root: string): Load {
  const unfit = needed
    .map((name) => ({ name, version: installedVersion(name, root) }))
    .filter(({ name, version }) => !version || Number.parseInt(version, 10) < NEEDED_MAJORS[name])
  if (unfit.length > 0) {
    const old = unfit.flatMap(({ name, version }) => (version ? `${name} ${version}` : []))
    const cause = old.length > 0 ? `newer packages than ${old.join(' and ')}` : 'more packages'
    const names = unfit.map(({ name }) => `${name}@${NEEDED_MAJORS[name]}`).join(' ')
    throw new AssistError('setup', `Asking this model needs ${cause}. Run: npm install ${names}`)
  }
  return (name) =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ pathToFileURL(findInstalled(name, root) ?? name).href)
}
