// Takes the place of lazy.ts in a browser bundle.
import { parse } from 'css-what'

export const cssWhat = (): Pick<typeof import('css-what'), 'parse'> => ({ parse })

export function acorn(): never {
  throw new Error('Carets are read only when a site is built.')
}
