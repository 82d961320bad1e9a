// What a browser bundle can use.
export { isCaret, literalValues } from './carets.ts'
export { ConfigError, formatPath } from './errors.ts'
export { isMapping, leaves } from './objects.ts'
export type { IconPackData, MermaidConfig, MermaidVersion, Options } from './options.ts'
export { nearest } from './suggest.ts'
export { resolveThemes } from './themes/resolve.ts'
export { validate } from './validate.ts'
