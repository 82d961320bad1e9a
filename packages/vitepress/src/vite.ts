import path from 'node:path'
import { serveAssets } from '@mermaid-press/host'
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { DevServer, ViteConfig } from './host.ts'
import { PLACEHOLDER, type Site } from './site.ts'

/** A placeholder may stand inside any kind of quotes. */
const inString = (text: string): string =>
  text.replace(/['"`$\\\n\r\u2028\u2029]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Under `v-pre`, Vue leaves `v-html` as an attribute, in markup or among an element's properties. */
const withoutVPre = (code: string): string =>
  code
    .replace(/ v-html=\\?"(?:&#39;|\\?')(MERMAID_PRESS_\w+)(?:&#39;|\\?')\\?"([^>]*)>/g, '$2>$1')
    .replace(/"v-html":\s*"'(MERMAID_PRESS_\w+)'"/g, 'innerHTML: "$1"')

const inVite = (file: string): string => file.replaceAll(path.sep, '/')

const isScript = ({ tagName }: Element): boolean => tagName === 'script'

/** A script in `v-html` does not run after a move to its page. The page's module adds it, once for the whole visit. */
const codeThatAdds = (scripts: Element[]): string => `
if (typeof document !== 'undefined') {
  const added = (document.mermaidPressScripts ??= new Set())
  for (const html of ${JSON.stringify(scripts.map((script) => toHtml(script)))}) {
    if (!added.has(html) && added.add(html)) document.head.append(document.createRange().createContextualFragment(html))
  }
}`

/** Puts the figures in the place of their placeholders, in the JavaScript that Vue has made of a page. */
export function vitePlugin(site: Site): object {
  let server: DevServer | undefined
  /** The pages that name each diagram's file. */
  const pagesByFile = new Map<string, Set<string>>()

  function drawAgain(file: string): void {
    const pages = pagesByFile.get(path.resolve(file)) ?? []
    for (const page of pages) server?.moduleGraph.onFileChange(inVite(page))
    if (pagesByFile.has(path.resolve(file))) server?.ws.send({ type: 'full-reload' })
  }

  return {
    name: 'mermaid-press',
    configResolved(config: ViteConfig) {
      site.configure(config)
      // VitePress restarts when one of these changes.
      config.vitepress.configDeps.push(...site.press.options.files.map(inVite))
    },
    configureServer(given: DevServer) {
      server = given
      const { assets } = site.press.options
      if (assets) server.middlewares.use(serveAssets(assets))
      server.watcher.on('all', (_event, file) => drawAgain(file))
    },
    async transform(code: string, id: string) {
      if (!code.includes('MERMAID_PRESS_') || !/\.md($|\?)/.test(id)) return
      const pages = await site.drawPagesIn(code)
      for (const { file, files, problems } of pages.values()) {
        site.press.problems.report(file, problems)
        for (const each of files) pagesByFile.set(each, (pagesByFile.get(each) ?? new Set<string>()).add(file ?? id))
        server?.watcher.add(files)
      }
      const filled = withoutVPre(code).replace(PLACEHOLDER, (placeholder, key: string, index: string) => {
        const page = pages.get(key)
        if (!page) return placeholder
        const styles = index === '0' ? toHtml(page.resources.filter((each) => !isScript(each))) : ''
        return inString(styles + page.figures[Number(index)])
      })
      const scripts = [...pages.values()].flatMap(({ resources }) => resources.filter(isScript))
      return { code: scripts.length > 0 ? filled + codeThatAdds(scripts) : filled, map: null }
    },
    buildEnd: () => site.press.problems.failOnErrors(),
  }
}
