import path from 'node:path'
import type { AstroConfig } from './host.ts'

/** The language that Astro's `i18n` gives a file: that of the locale which its path names, or else the default. */
export function localeOf(file: string | undefined, root: string, i18n: AstroConfig['i18n']): string | undefined {
  if (!i18n) return undefined
  const locales = i18n.locales.map((each) => (typeof each === 'string' ? { path: each, codes: [each] } : each))
  const named = (name: string) => locales.find((each) => each.path.toLowerCase() === name.toLowerCase())
  const parts = file ? path.relative(root, file).split(/[\\/.<]/) : []
  return [...parts, i18n.defaultLocale].map(named).find(Boolean)?.codes[0] ?? i18n.defaultLocale
}
