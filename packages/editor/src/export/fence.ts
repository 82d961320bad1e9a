/** The fence is longer than any run of backticks inside it. */
export function fenceOf(source: string): string {
  const longest = Math.max(2, ...Array.from(source.matchAll(/`+/g), ([run]) => run.length))
  const marker = '`'.repeat(longest + 1)
  return `${marker}mermaid\n${source.trimEnd()}\n${marker}\n`
}
