import type { ResolvedOptions } from '@mermaid-press/config'
import type { ServerDrawAnswer } from '@mermaid-press/editor'
import type { Diagram, Press, Problem } from '@mermaid-press/host'
import * as v from 'valibot'
import { UsageError } from '../exit.ts'
import { pressFor } from '../options.ts'
import type { Route } from './server.ts'
import { pressWithTheme, THEME_NAMES } from './themes.ts'

const drawRequest = v.object({
  source: v.string(),
  theme: v.picklist(THEME_NAMES),
  alt: v.optional(v.string()),
  version: v.optional(v.picklist(['auto', 13, 12])),
  fit: v.optional(v.union([v.picklist(['column', 'responsive']), v.literal(false)])),
  columnWidth: v.optional(v.pipe(v.number(), v.minValue(200), v.maxValue(10_000))),
})

/** Draws the preview as a build with this configuration file would. */
export function drawRoute(config: string | undefined, site: ResolvedOptions): Route {
  let last: { theme: string; press: Press } | undefined

  /** Each theme has workers of its own, so those of the one before are stopped. */
  function pressWith(theme: string): Press {
    if (last?.theme === theme) return last.press
    void last?.press.close()
    // Each pause in typing would leave a file in the cache.
    last = { theme, press: theme ? pressWithTheme(site, theme) : pressFor(config, { cache: false }) }
    return last.press
  }

  return async (body): Promise<ServerDrawAnswer> => {
    if (!v.is(drawRequest, body)) throw new UsageError('This is not a request to draw a diagram.')
    const { source, theme, alt, version, fit = false, columnWidth } = body
    const press = pressWith(theme)
    // A problem of the whole diagram gets line 0.
    const diagram: Diagram = {
      source,
      fit,
      ...(alt && { alt }),
      ...(version && { version }),
      origin: { path: undefined, text: source, line: 1 },
      place: { path: undefined, line: 0, column: 1 },
    }
    const { image, problems } = await press.drawImage(diagram, { columnWidth })
    if (image) return { kind: 'drawn', svg: image.svg, narrow: image.narrowSvg, messages: problems.map(asMessage) }
    if (problems.some(({ rule }) => rule === 'route')) return { kind: 'needsBrowser' }
    const mistakes = problems.map(({ message, hint, line, column }) => ({ message, hint, line: line || 1, column }))
    return { kind: 'wrong', mistakes, fixed: (await press.fix(source))?.source }
  }
}

function asMessage({ severity, message, line, column }: Problem) {
  return { severity: severity === 'info' ? severity : ('warning' as const), message, ...(line > 0 && { line, column }) }
}
