import type { Fix } from '@mermaid-press/diagnostics'
import type { Diagram } from '@mermaid-press/host'

interface Line {
  text: string
  end: string
}

/** The file's text with a diagram mended. Lines that the fix leaves alone keep every byte, and so does all else. */
export function withFix(fileText: string, { source, origin }: Diagram, fix: Fix): string {
  const lines = linesOf(fileText)
  const before = source.split('\n')
  const written = lines.slice(origin.line - 1, origin.line - 1 + before.length)
  const changed = new Set(fix.changes.map(({ line }) => line - 1))
  const margin = marginOf(written, before)
  const usualEnd = written[0]?.end || lines[0]?.end || '\n'

  let next = 0
  const after = fix.source.split('\n').map((text): Line => {
    let same = next
    while (before[same] !== text && changed.has(same)) same++
    const kept = before[same] === text ? written[same] : undefined
    if (kept) next = same + 1
    return kept ?? { text: margin + text, end: changed.has(next) ? (written[next++]?.end ?? '') : '' }
  })
  const ended = after.map(({ text, end }, index) => ({
    text,
    end: index === after.length - 1 ? (written.at(-1)?.end ?? '') : end || usualEnd,
  }))
  return lines
    .toSpliced(origin.line - 1, written.length, ...ended)
    .map(({ text, end }) => text + end)
    .join('')
}

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g), ([, line = '', end = '']) => ({ text: line, end }))
}

/** What a list, a quote or an admonition puts before each line of the source. */
export function marginOf(written: Line[], source: string[]): string {
  const margins = source.flatMap((line, index) => {
    const [whole, own] = [written[index]?.text.trimEnd() ?? '', line.trimEnd()]
    return own && whole.endsWith(own) ? [whole.slice(0, -own.length)] : []
  })
  return margins[0] ?? ''
}
