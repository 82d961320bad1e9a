import { remembered } from '@mermaid-press/graphics'
import { LineBreaker } from 'linebreak'

const isAscii = (character: string): boolean => character > ' ' && character <= '~'

/** Between ASCII characters browsers break in fewer places than Unicode allows: not after a slash, for one. */
function breaksInAscii(earlier: string, before: string, after: string): boolean {
  if (before === '-') return /\d/.test(after) ? /[a-z\d]/i.test(earlier) : /[a-z"#%&'(*+<=>@[\\^_`{|~-]/i.test(after)
  if (before === '?') return /[a-z\d#$%&(*+<=>@[\\^_`{|~-]/i.test(after)
  return '!"#%&)*+,.:;=>\\]|}~'.includes(before) && '(<[{'.includes(after)
}

/** Scripts that are written without spaces, and whose words only a dictionary can find. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu

/** Unicode's default keeps these off the start of a line. Browsers treat them like other kana. */
const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ]/g

function unicodeBreaks(text: string): Set<number> {
  const found = new Set<number>()
  const breaker = new LineBreaker(text.replace(SMALL_KANA, 'あ'))
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.add(next.position)
  for (const { 0: run, index: start } of text.matchAll(UNSPACED)) {
    const words = new Intl.Segmenter('th', { granularity: 'word' }).segment(run)
    for (const { index } of words) if (index > 0) found.add(start + index)
  }
  return found
}

/** The offsets before which a line may end: UAX #14, as Chromium tailors it. */
export const breakOpportunities = remembered(findBreaks, 500)

function findBreaks(text: string): ReadonlySet<number> {
  const unicode = /[^\n -~]/.test(text) ? unicodeBreaks(text) : undefined
  const found = new Set<number>()
  for (let at = 1; at < text.length; at++) {
    const [before, after] = [text.charAt(at - 1), text.charAt(at)]
    if (after === ' ') continue
    const breaks =
      before === ' ' ||
      (isAscii(before) && isAscii(after) ? breaksInAscii(text.charAt(at - 2), before, after) : unicode?.has(at))
    if (breaks) found.add(at)
  }
  return found
}
