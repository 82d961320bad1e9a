import type { Fix } from '@mermaid-press/diagnostics'
import type { Diagram } from '@mermaid-press/host'

const FENCE = /`{3,}|~{3,}/

interface Line {
  text: string
  end: string
}

/** The file's text with a diagram fixed. Lines that the fix leaves alone keep every byte, and so does all else. */
export function withFix(fileText: string, diagram: Diagram, found: Fix): string {
  const { source, origin } = diagram
  const lines = linesOf(fileText)
  const before = source.split('\n')
  const written = lines.slice(origin.line - 1, origin.line - 1 + before.length)
  const fix = closesFence(fileText, diagram, found) ? withFenceClosed(found, before) : found
  const changed = new Set(fix.changes.map(({ line }) => line - 1))
  const margin = marginOf(written, before)
  const usualEnd = written[0]?.end || lines[0]?.end || '\n'

  let next = 0
  const after = fix.source.split('\n').map((text): Line => {
    let same = next
    while (before[same] !== text && changed.has(same)) same++
    const kept = before[same] === text ? written[same] : undefined
    if (kept) next = same + 1
    return (
      kept ?? {
        text: text ? margin + text : margin.trimEnd(),
        end: changed.has(next) ? (written[next++]?.end ?? '') : '',
      }
    )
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

/** Whether the stray fence that a fix found is one that closes the diagram's block, once it has a line of its own. */
export function closesFence(fileText: string, { origin }: Diagram, { source, fenceLine = 0 }: Fix): boolean {
  const opener = FENCE.exec(linesOf(fileText)[origin.line - 2]?.text ?? '')?.[0]
  const stray = FENCE.exec(source.split('\n')[fenceLine - 1] ?? '')?.[0]
  return Boolean(opener && stray?.startsWith(opener))
}

/** In Markdown, what follows the stray fence goes back to the page, in place of becoming comments. */
function withFenceClosed({ source, changes, fenceLine = 1 }: Fix, before: string[]): Fix {
  const after = source.split('\n')
  const page = before.slice(before.length - (after.length - fenceLine))
  const stray = after[fenceLine - 1] ?? ''
  const { 0: fence = '', index = 0 } = FENCE.exec(stray) ?? {}
  const text = stray.slice(index + fence.length).trimStart()
  return { changes, source: [...after.slice(0, fenceLine - 1), fence, ...(text ? [text] : []), ...page].join('\n') }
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
