import type { Options } from './options.ts'

/** Apart from the other defaults, since a browser bundle needs them too. */
export const FIT_DEFAULTS = { fit: 'column', columnWidth: 720 } as const satisfies Options
