import path from 'node:path'
import { DARK_SELECTOR, type Mode } from '@mermaid-press/figure'
import { isCaret } from './carets.ts'
import { ConfigError, formatPath } from './errors.ts'
import { FIT_DEFAULTS } from './fit-defaults.ts'
import { readConfig } from './load.ts'
import { mergeOptions } from './merge.ts'
import { leaves } from './objects.ts'
import type { MermaidConfig, Options } from './options.ts'
import { withAbsolutePaths } from './paths.ts'
import { resolveThemes } from './themes/resolve.ts'
import { validate } from './validate.ts'
import { type ResolvedViewerLabels, resolveViewerLabels } from './viewer-labels.ts'

type Defaulted =
  | 'render'
  | 'engine'
  | 'mermaidVersion'
  | 'darkSelector'
  | 'iconPacks'
  | 'contrast'
  | 'fit'
  | 'columnWidth'
  | 'output'
  | 'viewer'
  | 'onError'

export interface ResolvedOptions
  extends Required<Pick<Options, Defaulted | 'cache' | 'client'>>,
    Pick<Options, 'font' | 'assets'> {
  /**
   * What `mermaid.initialize` gets, carets still as strings: `{ ...shared, ...light }` or `{ ...shared, ...dark }`.
   * A diagram that names its own theme gets `shared` alone. A mode's `onlyIn12` holds what Mermaid 12 gets besides.
   */
  mermaid: Record<Mode | 'shared', MermaidConfig>
  /** The colour to draw on, in a mode whose theme was made for the other one. */
  backdrop: Partial<Record<Mode, string>>
  /** Why this configuration needs the reader's browser, if it does. */
  clientReason: string | undefined
  limits: { shapes: number; seconds: number; megabytes: number }
  viewerLabels: ResolvedViewerLabels
  /** The site's folder, absolute. */
  root: string
  /** The files that were read, for watchers and caches. */
  files: string[]
}

export interface HostSettings {
  /** The folder that relative paths start from; the working directory if not given. */
  root?: string
  /** The host's own defaults, which rank below the file and the options. */
  defaults?: Options
}

export const DEFAULTS = {
  render: 'auto',
  engine: 'node',
  mermaidVersion: 'auto',
  darkSelector: DARK_SELECTOR,
  iconPacks: [],
  contrast: true,
  ...FIT_DEFAULTS,
  output: 'inline',
  viewer: false,
  onError: 'fail',
  cache: 'node_modules/.cache/mermaid-press',
  limits: { shapes: 1500, seconds: 60, megabytes: 1024 },
  client: {},
} satisfies Options

export function resolveOptions(
  options: Options = {},
  { root = '.', defaults = {} }: HostSettings = {},
): ResolvedOptions {
  const inRoot = (layer: Options): Options => withAbsolutePaths(layer, () => path.resolve(root))
  const host = inRoot(mergeOptions(DEFAULTS, validate(defaults)))
  const direct = inRoot(validate(options))
  const configFile = direct.config ?? host.config
  const file = configFile ? readConfig(configFile) : { options: {}, files: [] }

  const { theme, mermaid = {}, config: _, ...rest } = [host, file.options, direct].reduce(mergeOptions)
  const themed = resolveThemes(theme, mermaid, rest.render === 'client')
  const clientReason = findClientReason(themed.mermaid, rest.client)
  if (clientReason && rest.render === 'build') {
    const where = configFile ? `mermaid-press (with ${configFile})` : 'mermaid-press'
    throw new ConfigError(
      `${where}: \`render\` is "build", but diagrams need the reader's browser because ${clientReason}. Remove that, or set \`render\` to "auto".`,
    )
  }
  if (rest.engine === 'browser' && rest.mermaidVersion === 13) {
    throw new ConfigError(
      'mermaid-press: `mermaidVersion` is 13, but `engine: "browser"` draws with the Mermaid 12 of mermaid-cli. Remove one of them.',
    )
  }
  const limits = { ...DEFAULTS.limits, ...rest.limits }
  const viewerLabels = resolveViewerLabels(rest.viewerLabels)
  return {
    ...DEFAULTS,
    ...rest,
    ...themed,
    limits,
    viewerLabels,
    clientReason,
    root: path.resolve(root),
    files: file.files,
  }
}

function findClientReason(mermaid: ResolvedOptions['mermaid'], client: Options['client']): string | undefined {
  if (client?.url) return `the configuration names a Mermaid of its own (client.url: ${client.url})`
  if (client?.version) return `the configuration asks for Mermaid ${client.version} (client.version)`
  for (const [[, ...option], value] of leaves(mermaid)) {
    if (isCaret(value)) return `Mermaid's \`${formatPath(option)}\` setting is JavaScript (it starts with ^)`
  }
}
