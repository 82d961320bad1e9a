import { pathToFileURL } from 'node:url'
import { findInstalled } from '@mermaid-press/config'
import { AssistError } from './error.ts'
import type { Load, PackageName } from './packages.ts'

/** Loads the optional peers from the user's project. One line names all of `needed` that are missing. */
export function loaderOf(needed: PackageName[], root: string): Load {
  const missing = needed.filter((name) => !findInstalled(name, root))
  if (missing.length > 0) {
    throw new AssistError('setup', `Asking this model needs more packages. Run: npm install ${missing.join(' ')}`)
  }
  return (name) =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ pathToFileURL(findInstalled(name, root) ?? name).href)
}
