import { createRequire } from 'node:module'

// Most sites have no YAML, caret or selector, and should not wait for their parsers to load.
// The command's bundler takes the next line out, and then bundles what is required.
const require = createRequire(import.meta.url)

export const acorn = (): typeof import('acorn') => require('acorn')
export const cssWhat = (): typeof import('css-what') => require('css-what')
export const yaml = (): typeof import('yaml') => require('yaml')
