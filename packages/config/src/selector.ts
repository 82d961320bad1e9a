import type { Selector } from 'css-what'
import { cssWhat } from './lazy.ts'

/** Whether `text` is a selector list that ends where it ends, in a style rule and in a style element. */
export function isSafeSelector(text: string): boolean {
  if (/[{};<\p{Cc}]|\/\*/u.test(text)) return false
  try {
    return isSound(cssWhat().parse(text))
  } catch {
    return false
  }
}

function isSound(list: Selector[][]): boolean {
  return list.length > 0 && list.every((selector) => selector.length > 0 && selector.every(isSoundPart))
}

// The parser passes over some arguments and unquoted values, where a quote or a bracket could stay open.
function isSoundPart(part: Selector): boolean {
  if (part.type === 'attribute') return !/["'()[\]]/.test(part.value)
  if (!('data' in part) || part.data === null) return true
  return typeof part.data === 'string' ? /^[\w +,-]*$/.test(part.data) : isSound(part.data)
}
