import path from 'node:path'
import type { ResolvedOptions } from '@mermaid-press/config'
import { assetName, emit, emitMermaid, mermaidFolder } from './assets.ts'
import type { Major } from './draw/renderer.ts'
import type { LoaderSettings } from './runtime/settings.ts'
import { versionFor } from './runtime/version.ts'
import { browserBundle, shippedMermaid } from './shipped.ts'

export const CDN = 'https://cdn.jsdelivr.net/npm'
const ORIGIN = /^([a-z][a-z\d+.-]*:|\/\/)/i
const MAJORS: Major[] = [13, 12]
const MAIN_MODULES: Record<Major, string> = { 13: 'mermaid.js', 12: 'mermaid.esm.min.mjs' }
const MATH_MODULE = 'mathjax.js'

const forEachMajor = (value: (major: Major) => string): Record<Major, string> => ({ 13: value(13), 12: value(12) })

/** The versions that may draw on a page whose figures have these values of `data-version`. */
export function majorsFor({ client, mermaidVersion }: ResolvedOptions, asked: unknown[]): Major[] {
  if (client.url) return MAJORS
  if (client.version) {
    // A tag such as `latest` may be any version.
    const major = Number.parseInt(client.version.replace(/^[\^~v]/, ''), 10)
    return Number.isNaN(major) ? MAJORS : [major >= 13 ? 13 : 12]
  }
  const versions = [mermaidVersion, ...asked.map((each) => versionFor(each, mermaidVersion))]
  return MAJORS.filter((major) => versions.includes(major) || versions.includes('auto'))
}

/**
 * Where the reader's browser finds each Mermaid and what goes with it. A relative URL counts from the assets folder.
 * All pages get the same URLs, since under a router the first page's loader serves the later ones.
 */
export function mermaidUrls(
  resolved: ResolvedOptions,
): Pick<LoaderSettings, 'mermaidUrls' | 'isPackaged' | 'scriptUrls' | 'mathUrl'> {
  const { client, assets } = resolved
  const urlOf = (version: string): string => {
    const major = assets && packagedAs(version)
    if (major) return `${mermaidFolder(major)}/${MAIN_MODULES[major]}`
    const file = Number.parseInt(version, 10) < 10 ? 'mermaid.min.js' : 'mermaid.esm.min.mjs'
    return `${CDN}/mermaid@${version}/dist/${file}`
  }
  const own = client.url ? fromSiteRoot(client.url, assets) : client.version && urlOf(client.version)
  return {
    mermaidUrls: own || forEachMajor((major) => urlOf(shippedMermaid(major).version)),
    isPackaged: isPackaged(client),
    scriptUrls: assets && forEachMajor((major) => assetName(`draw-${major}`, 'js', browserBundle(`draw-${major}`))),
    mathUrl: assets && `${mermaidFolder(13)}/${MATH_MODULE}`,
  }
}

/** The script that is needed only for a diagram that is too wide or on a dark ground. */
export const stepsFile = (): string => assetName('optional-steps', 'js', browserBundle('optional-steps'))

/** Puts in `dir` the files that `mermaidUrls` and `stepsFile` name for these versions. */
export function emitMermaids({ client }: ResolvedOptions, majors: Major[], dir: string): void {
  emit(dir, 'optional-steps', 'js', browserBundle('optional-steps'))
  for (const major of majors) {
    emit(dir, `draw-${major}`, 'js', browserBundle(`draw-${major}`))
    if (isPackaged(client)) emitMermaid(dir, major)
    else if (major === 13) emitMermaid(dir, major, [MATH_MODULE, 'NOTICES.txt'])
  }
}

const packagedAs = (version: string): Major | undefined =>
  MAJORS.find((major) => shippedMermaid(major).version === version)

const isPackaged = ({ url, version }: ResolvedOptions['client']): boolean =>
  !url && (!version || packagedAs(version) !== undefined)

const fromSiteRoot = (url: string, assets: ResolvedOptions['assets']): string =>
  ORIGIN.test(url) || url.startsWith('/') ? url : siteRoot(assets) + url

/** The folders that end both `dir` and `url` lie inside the site, so its root is just above them. */
function siteRoot(assets: ResolvedOptions['assets']): string {
  if (!assets || ORIGIN.test(assets.url)) return '/'
  const served = assets.url.split('/').filter((segment) => !['', '.', '..'].includes(segment))
  if (!assets.url.startsWith('/')) return '../'.repeat(served.length)
  const stored = path.resolve(assets.dir).split(path.sep)
  let depth = 0
  while (depth < served.length && served.at(-1 - depth) === stored.at(-1 - depth)) depth++
  return depth > 0 ? '../'.repeat(depth) : '/'
}
