import { existsSync } from 'node:fs'
import { headTagOf, propsOf, withStyles } from './props.ts'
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
  const { press } = site
  if (!loader.resourceQuery) {
    const resources = press.clientResources()
    return JSON.stringify([...resources.loader, ...(press.options.viewer ? [resources.viewer] : [])].map(headTagOf))
  }

  const { page, fences } = fromQuery(loader.resourceQuery)
  const { figures, kinds, resources, problems, files } = await press.drawHast(fences, { path: page, lang: site.lang })
  for (const file of files) {
    if (existsSync(file)) loader.addDependency(file)
    else loader.addMissingDependency(file)
  }
  site.hasDiagrams = true
  // A post is compiled twice, whole and as its excerpt, and the excerpt's problems must not replace the others.
  if (!isServer) press.problems.report(`${page} ${fences.length}`, problems)
  const head = resources.map(headTagOf)
  const emitter = isServer || site.isSinglePage ? undefined : press
  const props = figures.map((figure, index) => propsOf(figure, kinds[index] === 'inline', head, emitter))
  return JSON.stringify(isServer ? props.map((each) => withStyles(each, resources)) : props)
}
