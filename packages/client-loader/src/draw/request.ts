import type { MermaidConfig } from '@mermaid-press/config/portable'
import type { OptionalSteps } from '@mermaid-press/drawing'
import type { Typeset } from '@mermaid-press/mermaid13'
import { importUrl, type Job, resolveUrl, type Settings, shared as scripts } from '../runtime/settings.ts'
import { iconPacksOf } from './icons.ts'
import type { DrawRequest } from './renderer.ts'
import { fitIn } from './width.ts'

type Callback = (id: string) => void
type SharedConfig = MermaidConfig & { callback?: Callback; mermaid?: { callback?: Callback } }

const FITS = new Map<unknown, Settings['fit']>([
  ['column', 'column'],
  ['responsive', 'responsive'],
  ['false', false],
])

let drawings = 0

function freeId(): string {
  // The underscore keeps one id from being the start of another.
  let id: string
  do id = `mermaid-press-${drawings++}_`
  while (document.getElementById(id))
  return id
}

/** Without them a diagram is harder to read, which is better than none. */
async function loadSteps({ stepsUrl, base }: Settings): Promise<OptionalSteps | undefined> {
  if (stepsUrl) await importUrl(resolveUrl(stepsUrl, base)).catch((error) => console.error('mermaid-press:', error))
  return scripts.mermaidPressSteps
}

/** Runs the carets, and gives what to draw and the site's function to call afterwards. Throws if a caret does. */
export function requestFor(
  settings: Settings,
  { figure, source, mode, fontsLoaded }: Job,
  view: HTMLElement,
): { request: DrawRequest; callback: Callback | undefined } {
  const { config, mathUrl, base } = settings
  const { callback, mermaid: nested, ...shared }: SharedConfig = config.shared()
  // The carets of the other mode must not run.
  const themed = config[mode]()
  const request: DrawRequest = {
    ...settings,
    id: freeId(),
    source,
    mode,
    alt: figure.dataset.alt,
    caption: figure.querySelector('figcaption')?.textContent.trim(),
    place: view,
    fit: fitIn(view, FITS.get(figure.dataset.fit) ?? settings.fit, settings.columnWidth),
    loadSteps: () => loadSteps(settings),
    fontsLoaded,
    mermaid: { shared, light: themed, dark: themed },
    iconPacks: iconPacksOf(settings),
    loadMath: mathUrl
      ? async () => (await importUrl<{ typeset: Typeset }>(resolveUrl(mathUrl, base))).typeset
      : undefined,
  }
  return { request, callback: nested?.callback ?? callback }
}
