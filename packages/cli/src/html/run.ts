import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import { mkDocsFolder } from '@mermaid-press/config'
import type { Options, Press } from '@mermaid-press/host'
import { globby } from 'globby'
import { inOrder } from '../each.ts'
import { EXIT, shown, UsageError } from '../exit.ts'
import { pressFor } from '../options.ts'
import { fail, isError, printProblem, skipFile } from '../report.ts'
import { counted, progress, say } from '../terminal.ts'
import { createAudit } from './audit.ts'
import type { HtmlFlags } from './flags.ts'
import { drawPage, type Site } from './page.ts'
import { cleanSearchIndex } from './search.ts'
import { readSources } from './sources.ts'

const ASSETS = 'assets/mermaid-press'

export async function runHtml(dir: string, flags: HtmlFlags): Promise<void> {
  const folder = requireFolder(dir)
  const pages = await globby('**/*.{html,htm}', {
    cwd: folder,
    dot: true,
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    ignore: ['**/node_modules'],
  })
  if (pages.length === 0) throw new UsageError(`${shown(folder)}: There is no HTML file here. Build the site first.`)
  const config = flags.config ?? findMkDocs(folder)
  const given: Options = flags.onError ? { onError: flags.onError } : {}
  const { options } = pressFor(config, given)
  const markdown = flags.source ? requireFolder(flags.source) : config && mkDocsFolder(path.resolve(config))
  const sources = await readSources(markdown, options.root, folder, pages)
  const site: Site = {
    folder,
    sources,
    audit: createAudit(sources),
    pressAt: pressesByDepth(config, given, folder),
    indexed: flags.cleanSearch ? new Map() : undefined,
  }

  const step = progress('Page', pages.length)
  const total = { diagrams: 0, pages: 0 }
  // A post's diagrams may be on index pages too.
  const reported = new Set<string>()
  const explained = new Set<string>()
  for await (const result of inOrder(pages.sort(), (page) => drawPage(page, site).catch(skipFile))) {
    const { drawn = 0, problems = [] } = result ?? {}
    for (const problem of problems) {
      const key = problem.cause ?? JSON.stringify(problem)
      if (!reported.has(key)) printProblem(problem)
      reported.add(key)
      if (problem.rule === 'fence') explained.add(`${problem.path}:${problem.line}`)
    }
    if (options.onError === 'fail' && problems.some(isError)) fail(EXIT.wrongDiagram)
    total.diagrams += drawn
    total.pages += Math.sign(drawn)
    step()
  }
  for (const problem of site.audit.finish())
    if (!explained.has(`${problem.path}:${problem.line}`)) printProblem(problem)
  if (site.indexed) await cleanSearchIndex(folder, site.indexed)
  const using = config && !flags.config ? `, with the options of ${shown(config)}` : ''
  if (!flags.quiet) say(`Put ${counted(total.diagrams, 'diagram')} in ${counted(total.pages, 'page')}${using}.`)
}

function requireFolder(name: string): string {
  const found = statSync(name, { throwIfNoEntry: false })
  if (!found?.isDirectory()) throw new UsageError(`${name}: ${found ? 'This is not a' : 'There is no such'} folder.`)
  return path.resolve(name)
}

function findMkDocs(site: string): string | undefined {
  const places = [path.dirname(site), process.cwd()]
  return places.flatMap((place) => ['mkdocs.yml', 'mkdocs.yaml'].map((name) => path.join(place, name))).find(existsSync)
}

/** Pages reach the assets by a relative path, so the site works under any base. */
function pressesByDepth(config: string | undefined, given: Options, site: string): (page: string) => Press {
  const byDepth: Press[] = []
  return (page) => {
    const depth = page.split('/').length - 1
    byDepth[depth] ??= pressFor(config, given, {
      assets: { dir: path.join(site, ASSETS), url: '../'.repeat(depth) + ASSETS },
    })
    return byDepth[depth]
  }
}
