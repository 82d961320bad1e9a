const LAYOUTS =
  /^(dagre|swimlane|grid|layered|cose-bilkent|elk(\.(stress|force|mrtree|sporeOverlap|box|rectpacking))?)$/

/** Mermaid falls back to another layout without a word. `major` is its version; ELK is part of it since 12. */
export function missingLayoutWarning(layout: string, major = 12): string | undefined {
  const isElk = layout.startsWith('elk')
  if (LAYOUTS.test(layout) && (major >= 12 || !isElk)) return undefined
  return (
    `The layout "${layout}" is not there, so another is used. Choose dagre${major >= 12 ? ' or elk' : ''}, ` +
    `or install @mermaid-js/layout-${isElk ? 'elk' : layout} and give a Mermaid that registers it as client.url.`
  )
}
