import {
  type ClientRenderer,
  DEFAULT_FONT,
  type Drawn,
  type DrawRequest,
  drawWithChosenMermaid,
  fitIn,
  type Major,
  mistakeText,
} from '@mermaid-press/client-loader/parts'
import { FIT_DEFAULTS, literalValues, resolveThemes } from '@mermaid-press/config/portable'
import type { Parse } from '@mermaid-press/diagnostics'
import { DARK_SELECTOR, fromFrontMatter, type Mode } from '@mermaid-press/figure'
import { type Embed, Mistake, metaOf } from '../embeds/embed.ts'
import type { Appearance } from '../options.ts'

// Each address is written out, so that a user's bundler can follow it.
const loadRenderer = async (major: Major): Promise<ClientRenderer> =>
  (await (major === 13 ? import('./mermaid13.ts') : import('./mermaid12.ts'))).renderer

let drawings = 0

/** Draws out of sight, to suit the width of `holder` and the ground of `place`. A wrong diagram rejects with a `Mistake`. Calls must not overlap. */
export async function drawEmbed(
  embed: Embed,
  appearance: Appearance,
  mode: Mode,
  holder: HTMLElement,
  place = holder,
): Promise<Drawn & Pick<DrawRequest, 'fit'>> {
  const { theme, mermaid = {}, mermaidVersion = 'auto', darkSelector = DARK_SELECTOR, contrast = true } = appearance
  const { title, alt, version = mermaidVersion, fit = appearance.fit ?? FIT_DEFAULTS.fit } = metaOf(embed)
  const themes = resolveThemes(theme, mermaid, false)
  const { source, atTrueLine } = fromFrontMatter(embed.source)
  const request: DrawRequest = {
    id: `mermaid-press-stream-${drawings++}_`,
    source,
    mode,
    alt,
    caption: title,
    place,
    fit: fitIn(holder, fit, appearance.columnWidth ?? FIT_DEFAULTS.columnWidth),
    mermaid: literalValues(themes.mermaid),
    backdrop: themes.backdrop,
    fontFamily: DEFAULT_FONT,
    fontsLoaded: 0,
    darkSelector,
    contrast,
    iconPacks: [],
    loadMath: async () => (await import('@mermaid-press/mermaid13/mathjax')).typeset,
    // Without them a diagram is harder to read, which is better than none.
    loadSteps: () =>
      import('./optional-steps.ts').then(
        ({ OPTIONAL_STEPS }) => OPTIONAL_STEPS,
        () => undefined,
      ),
  }
  const outcome = await drawWithChosenMermaid(version, request, loadRenderer)
  if (outcome.kind === 'drawn') return { ...outcome, messages: outcome.messages.map(atTrueLine), fit: request.fit }
  if (outcome.kind === 'wrong') {
    const error = Object(await explained({ ...embed, source }, outcome.error, outcome.parse))
    // A copy of an error would lose its message.
    throw new Mistake(mistakeText(Object.assign(error, atTrueLine({ line: error.line }))))
  }
  throw outcome.kind === 'unavailable' ? outcome.error : new Error('Mermaid did not load.')
}

/** Our hints help a reader and `fix` alike. Nobody sees the error of an unfinished diagram, so it needs none. */
function explained({ source, open }: Embed, error: unknown, parse: Parse | undefined): unknown {
  if (open || !parse) return error
  return import('./diagnose.ts').then(({ diagnose }) => diagnose(source, error, parse)).catch(() => error)
}
