import { createRequire } from 'node:module'

// Most sites have no YAML, caret or selector, and should not wait for their parsers to load.
const load = createRequire(import.meta.url)

export const acorn = (): typeof import('acorn') => load('acorn')
export const cssWhat = (): typeof import('css-what') => load('css-what')
export const yaml = (): typeof import('yaml') => load('yaml')
