import type { ResolvedOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import type { ServerDrawAnswer } from '@mermaid-press/editor'
import { type Drawer, drawerFor, NeedsBrowserError } from '@mermaid-press/renderer'
import * as v from 'valibot'
import { UsageError } from '../exit.ts'
import type { Route } from './server.ts'
import { THEME_NAMES, withTheme } from './themes.ts'

const drawRequest = v.object({
  source: v.string(),
  theme: v.picklist(THEME_NAMES),
  alt: v.optional(v.string()),
  version: v.optional(v.picklist(['auto', 13, 12])),
  fit: v.optional(v.union([v.picklist(['column', 'responsive']), v.literal(false)])),
  columnWidth: v.optional(v.pipe(v.number(), v.minValue(200), v.maxValue(10_000))),
})

/** Draws the preview with the build's own renderer. */
export function drawRoute(site: ResolvedOptions): Route {
  let last: { theme: string; drawer: Drawer } | undefined

  /** Each theme has workers of its own, so those of the one before are stopped. */
  function drawerWith(theme: string): Drawer {
    if (last?.theme === theme) return last.drawer
    void last?.drawer.close()
    // Each pause in typing would leave a file in the cache.
    last = { theme, drawer: drawerFor({ ...withTheme(site, theme), cache: false }) }
    return last.drawer
  }

  return async (body): Promise<ServerDrawAnswer> => {
    if (!v.is(drawRequest, body)) throw new UsageError('This is not a request to draw a diagram.')
    const { source, theme, alt, version, fit = false, columnWidth } = body
    const drawer = drawerWith(theme)
    try {
      const { svg, narrow, messages } = await drawer.draw(source, { alt, version, fit, columnWidth })
      return { kind: 'drawn', svg, narrow: narrow?.svg, messages }
    } catch (error) {
      if (error instanceof NeedsBrowserError) return { kind: 'needsBrowser' }
      if (!(error instanceof DiagramError)) throw error
      const mistakes = [error, ...error.others].map(({ message, hint, line, column }) => ({
        message,
        hint,
        line,
        column,
      }))
      return { kind: 'wrong', mistakes, fixed: (await drawer.fix(source))?.source }
    }
  }
}
