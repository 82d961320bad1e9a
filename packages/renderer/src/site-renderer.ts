import { ConfigError, type MermaidVersion, type Options, type ResolvedOptions } from '@mermaid-press/config'
import { DiagramError, type Fix } from '@mermaid-press/diagnostics'
import { type Drawing, NeedsBrowserError } from '@mermaid-press/drawing'
import { fromFrontMatter } from '@mermaid-press/figure'
import type { Text } from '@mermaid-press/mermaid13'
import { type Backend, backendFor, type EngineBuild, type Request } from './backend.ts'
import { isSureToMiss, openCache } from './cache/cache.ts'
import { buildTime } from './clock.ts'
import { digest } from './digest.ts'
import { InFlight } from './in-flight.ts'
import type { Outcome } from './pool/protocol.ts'

export interface DrawOptions extends Pick<Request, 'alt' | 'mode' | 'isEnglish'> {
  /** Takes the place of the site's `mermaidVersion`. */
  version?: MermaidVersion | undefined
  /** These take the place of the site's options of the same names. */
  fit?: Options['fit']
  columnWidth?: number | undefined
}

/**
 * The renderer as the rest of the project uses it. A wrong diagram rejects with a `DiagramError`, and one that cannot
 * be built with a `NeedsBrowserError`. Any other error is about the site's set-up.
 */
export interface SiteRenderer {
  draw(source: string, options?: DrawOptions): Promise<Drawing>
  /** Draws with Unicode characters, which only Mermaid 13 can. */
  text(source: string): Promise<Text>
  /** Only parses. */
  check(source: string): Promise<void>
  /** Fixes a wrong diagram by rule, if that makes it right. */
  fix(source: string): Promise<Fix | undefined>
  /** Loads Mermaid while the host is still starting, if no diagram can come from the cache. */
  prepare(): void
  /** Waits for the work under way, then stops idle workers. Later calls start them again. */
  close(): Promise<void>
}

const renderers = new WeakMap<ResolvedOptions, SiteRenderer>()

/** Costs nothing until it is used. */
export function rendererFor(options: ResolvedOptions): SiteRenderer {
  const renderer = renderers.get(options) ?? createSiteRenderer(options)
  renderers.set(options, renderer)
  return renderer
}

export function createSiteRenderer(options: ResolvedOptions, engine?: EngineBuild): SiteRenderer {
  const cached = openCache(options.cache)
  const pending = new InFlight<Outcome>()
  let opened: Backend | undefined
  const open = (): Backend => (opened ??= backendFor(options, engine))

  return {
    async draw(
      typed,
      {
        alt,
        mode,
        isEnglish,
        version = options.mermaidVersion,
        fit: kind = options.fit,
        columnWidth = options.columnWidth,
      } = {},
    ) {
      if (options.clientReason) throw new NeedsBrowserError(options.clientReason)
      const backend = open()
      const fit = kind ? { width: columnWidth, isResponsive: kind === 'responsive' } : undefined
      const { source, atTrueLine } = fromFrontMatter(cleaned(typed))
      const job: Request = { source, alt, mode, version, fit, isEnglish, now: buildTime() }
      const key = digest(JSON.stringify([backend.fingerprint(), job.source, alt, mode, version, fit, isEnglish]))
      const outcome = await pending.join(`${key} ${job.now}`, () => cached(key, job.now, () => backend.draw(key, job)))
      if (outcome.kind === 'drawn') return { ...outcome.drawing, messages: outcome.drawing.messages.map(atTrueLine) }
      if (outcome.kind !== 'wrong') throw errorOf(outcome)
      throw errorOf({ ...atTrueLine(outcome), others: outcome.others?.map(atTrueLine) ?? [] })
    },
    async text(source) {
      const outcome = await pending.join(`text ${source}`, () =>
        open().run({ kind: 'text', source: cleaned(source), now: buildTime() }),
      )
      if (outcome.kind !== 'text') throw errorOf(outcome)
      return outcome.text
    },
    async check(source) {
      const outcome = await pending.join(`check ${source}`, () =>
        open().run({ kind: 'check', source: cleaned(source) }),
      )
      if (outcome.kind === 'wrong' || outcome.kind === 'misconfigured') throw errorOf(outcome)
    },
    async fix(source) {
      const outcome = await pending.join(`fix ${source}`, () => open().run({ kind: 'fix', source }))
      return outcome.kind === 'fixed' ? outcome.fix : undefined
    },
    prepare() {
      if (options.render === 'client' || options.clientReason || !isSureToMiss(options.cache)) return
      try {
        open().prepare(options.mermaidVersion)
      } catch {
        // The first diagram reports what is wrong with the set-up.
      }
    },
    async close() {
      await pending.settled()
      await opened?.rest()
    },
  }
}

const cleaned = (source: string): string => source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')

function errorOf(outcome: Outcome): Error {
  if (outcome.kind === 'wrong') {
    const others = outcome.others?.map((other) => new DiagramError(other.message, other)) ?? []
    return new DiagramError(outcome.message, { ...outcome, others })
  }
  if (outcome.kind === 'needsBrowser') return new NeedsBrowserError(outcome.reason)
  if (outcome.kind === 'misconfigured') return new ConfigError(outcome.message)
  return new Error(`The worker answered "${outcome.kind}" to a diagram.`)
}
