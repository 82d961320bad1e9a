import type { Mode } from '@mermaid-press/figure'
import { scanTo, split } from '@mermaid-press/graphics'

const LONGEST = 1000

/** Replaces each outermost call of the functions that `start` finds, unless `replace` gives nothing. */
export function replaceCalls(
  text: string,
  start: RegExp,
  replace: (call: string, at: number) => string | undefined,
): string {
  let result = ''
  let done = 0
  for (const { 0: opening, index } of text.matchAll(start)) {
    if (index < done) continue
    const rest = text.slice(index, index + LONGEST)
    const call = rest.slice(0, scanTo(rest, ')', opening.length) + 1)
    result += text.slice(done, index) + (replace(call, index) ?? call)
    done = index + call.length
  }
  return result + text.slice(done)
}

const argumentsOf = (call: string): string[] => split(call.slice(call.indexOf('(') + 1, -1), ',')

/** Takes one side of each `light-dark()`. */
export const inMode = (css: string, mode: Mode): string =>
  replaceCalls(css, /light-dark\(/gi, (call) => inMode(argumentsOf(call)[mode === 'light' ? 0 : 1] ?? '', mode))

/** What a colour is on a page that has only the variables in `defined`. One with no fallback leaves a hole. */
export const withoutVariables = (css: string, defined: Record<string, string>): string =>
  replaceCalls(css, /var\(/gi, (call) => {
    const [name = '', ...fallback] = argumentsOf(call)
    return withoutVariables(defined[name] ?? (fallback.join() || 'missing'), defined)
  })
