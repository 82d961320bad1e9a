import { existsSync } from 'node:fs'
import { cp, readdir, readFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Options } from '@mermaid-press/host'
import type { AstroConfig } from './host.ts'

export interface Assets {
  /** Files are emitted here, beside Astro's content cache, since a cached page emits nothing again. */
  staging: string
  /** Where scripts are served, and all else that has no entry in `urlsByExtension`. */
  url: string
  urlsByExtension?: Record<string, string>
  /** Where they go after a build: absolute, or from the output folder. */
  target: string
}

const joinUrl = (folder: string, name: string): string => folder.replace(/[^/]$/, '$&/') + name

export function planAssets(own: Options['assets'], config: AstroConfig, folder: string, isDev: boolean): Assets {
  // The loader finds the site's root by the folders that the path and the URL end in.
  const staged = (url: string, target: string): Assets => ({
    staging: path.join(folder, 'assets', path.isAbsolute(target) ? path.basename(target) : target),
    url,
    target,
  })
  if (own) {
    // Astro has copied the public folder by the time that the last diagram is drawn.
    const inPublic = path.relative(fileURLToPath(config.publicDir), own.dir)
    // For a folder on another drive, `inPublic` is `own.dir` already.
    return staged(own.url, inPublic.split(path.sep)[0] === '..' ? own.dir : inPublic)
  }
  const { assets, assetsPrefix } = config.build
  const target = path.posix.join(assets, 'mermaid-press')
  function urlFor(extension: string): string {
    const prefix = typeof assetsPrefix === 'object' ? assetsPrefix[extension] || assetsPrefix.fallback : assetsPrefix
    return joinUrl((!isDev && prefix) || path.posix.join('/', config.base), target)
  }
  // The loader fetches more scripts from its own folder, so that of scripts is the one that the library is told.
  return { ...staged(urlFor('js'), target), urlsByExtension: { css: urlFor('css'), svg: urlFor('svg') } }
}

/** Gives each emitted file that the HTML links the prefix for its extension. */
export function withPrefixes(html: string, { url, urlsByExtension = {} }: Assets): string {
  const [before, ...links] = html.split(`"${joinUrl(url, '')}`)
  const moved = links.map((rest) => {
    const extension = /^[\w-]+\.(\w+)"/.exec(rest)?.[1] ?? ''
    return `"${joinUrl(urlsByExtension[extension] ?? url, rest)}`
  })
  return before + moved.join('')
}

/** Copies the files that the built pages use, and so none of a draft's. What a server's pages will use is unknown. */
export async function publishAssets({ staging, target }: Assets, output: URL, hasServer: boolean): Promise<void> {
  if (!existsSync(staging)) return
  const site = fileURLToPath(output)
  const staged = await readdir(staging)
  for (const name of hasServer ? staged : await usedBy(site, staging, staged)) {
    await cp(path.join(staging, name), path.resolve(site, target, name), { recursive: true })
  }
}

const TEXT_FILE = /(^[^.]*|\.(html|xml|rss|atom|json|txt|md|m?js))$/

async function usedBy(site: string, staging: string, staged: string[]): Promise<Set<string>> {
  const known = new Set(staged)
  const used = new Set<string>()
  async function search(file: string): Promise<void> {
    for (const [name] of (await readFile(file, 'utf8')).matchAll(
      /\b[a-z]+(-[\d.]+|-[a-z]+)?-[\da-f]{8,}(\.[a-z]+)?/g,
    )) {
      if (known.has(name)) used.add(name)
    }
  }
  for (const entry of await readdir(site, { recursive: true, withFileTypes: true })) {
    if (entry.isFile() && TEXT_FILE.test(entry.name)) await search(path.join(entry.parentPath, entry.name))
  }
  for (const name of used) if (name.endsWith('.js')) await search(path.join(staging, name))
  return used
}
