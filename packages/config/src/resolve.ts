import { DARK_SELECTOR, type Mode } from '@mermaid-press/figure'
import type { MermaidConfig, Options } from './options.ts'

type Defaulted = 'render' | 'engine' | 'darkSelector' | 'iconPacks' | 'contrast' | 'output' | 'viewer' | 'onError'

export interface ResolvedOptions
  extends Required<Pick<Options, Defaulted | 'cache' | 'client'>>,
    Pick<Options, 'font' | 'assets'> {
  /**
   * What `mermaid.initialize` gets, carets still as strings: `{ ...shared, ...light }` or `{ ...shared, ...dark }`.
   * A diagram that names its own theme gets `shared` alone.
   */
  mermaid: Record<Mode | 'shared', MermaidConfig>
  /** The colour to draw on, in a mode whose theme was made for the other one. */
  backdrop: Partial<Record<Mode, string>>
  /** Why this configuration needs the reader's browser, if it does. */
  clientReason: string | undefined
  /** The files that were read, for watchers and caches. */
  files: string[]
}

const REDUX_TYPES = 'flowchart swimlane agentflow sequence class state er requirement usecase venn'.split(' ')

export function resolveOptions(options: Options = {}): ResolvedOptions {
  const { theme: _theme, config: _config, mermaid = {}, ...rest } = options
  const sections = REDUX_TYPES.map((type) => [type, { ...(mermaid[type] as object), theme: 'redux-dark-color' }])
  return {
    render: 'auto',
    engine: 'node',
    darkSelector: DARK_SELECTOR,
    iconPacks: [],
    contrast: true,
    output: 'inline',
    viewer: false,
    onError: 'fail',
    cache: 'node_modules/.cache/mermaid-press',
    client: {},
    ...rest,
    mermaid: { shared: mermaid, light: {}, dark: { theme: 'dark', ...Object.fromEntries(sections) } },
    backdrop: {},
    clientReason: undefined,
    files: [],
  }
}
