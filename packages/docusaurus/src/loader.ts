import { existsSync } from 'node:fs'
import path from 'node:path'
import { loaderElements } from '@mermaid-press/client-loader'
import { readText } from '@mermaid-press/files'
import { includedFiles, pressPage, viewerElement } from '@mermaid-press/markdown'
import { headTagOf, propsOf } from './props.ts'
import { fromQuery } from './request.ts'
import type { Site } from './site.ts'

/** The part of a loader's context that webpack and Rspack share, and that we use. */
export interface LoaderContext {
  resourceQuery: string
  addDependency(file: string): void
  addMissingDependency(file: string): void
}

/**
 * The content of `figures.json`. With a page's query, that is the props of its diagrams. With none, it is the head
 * tags of the client loader and any viewer, for a diagram whose source is known only in the browser.
 */
export async function loadFigures(loader: LoaderContext, site: Site, isServer: boolean): Promise<string> {
  const { options } = site
  if (!loader.resourceQuery) {
    const viewer = options.viewer ? [viewerElement(options)] : []
    return JSON.stringify([...loaderElements(options), ...viewer].map(headTagOf))
  }

  const { page: name, fences } = fromQuery(loader.resourceQuery)
  const file = path.resolve(options.root, name)
  const page = { path: file, text: existsSync(file) ? readText(file) : '', root: options.root, lang: site.lang }
  for (const included of includedFiles(fences, page)) {
    if (existsSync(included)) loader.addDependency(included)
    else loader.addMissingDependency(included)
  }
  const { figures, resources, problems } = await pressPage(fences, page, options)
  site.hasDiagrams = true
  if (!isServer) site.problems.push(...problems)
  const fetchedFrom = isServer || site.isSinglePage ? undefined : options.assets
  return JSON.stringify(figures.map((figure) => propsOf(figure, resources.map(headTagOf), fetchedFrom)))
}
