import type { Mermaid } from 'mermaid12'
import { importUrl, pageNonce, shared } from './settings.ts'

/** Loads an ES module or a classic script. Without `isModule` the URL suggests which, and the other is tried next. */
export async function loadMermaid(url: string, isModule: boolean): Promise<Mermaid> {
  const mermaid =
    (!isModule && !/\.mjs\b|\besm\b/.test(url) && (await loadClassic(url))) || (await loadModule(url, isModule))
  if (!mermaid?.render) throw new Error(`${url} is not Mermaid`)
  mermaid.startOnLoad = false
  mermaid.initialize({ startOnLoad: false })
  return mermaid
}

async function loadModule(url: string, isModule: boolean): Promise<Mermaid | undefined> {
  const module = await importUrl<{ default?: Mermaid }>(url).catch(async (error) => {
    // A classic script can throw when it is run as a module.
    const mermaid = !isModule && !/\.mjs\b/.test(url) && (await loadClassic(url))
    if (!mermaid) throw error
    return { default: mermaid }
  })
  return module.default ?? shared.mermaid
}

async function loadClassic(src: string): Promise<Mermaid | undefined> {
  const before = shared.mermaid
  if (before?.render && [...document.scripts].some((script) => script.src === src)) return before
  await new Promise((onload, fail) => {
    const onerror = (): void => fail(new Error(`${src} did not load`))
    document.head.append(Object.assign(document.createElement('script'), { nonce: pageNonce(), src, onload, onerror }))
  })
  // An element with the id "mermaid" is a global of that name too.
  return shared.mermaid === before ? undefined : shared.mermaid
}
