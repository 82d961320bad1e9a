/**
 * Mermaid 12 does not see front matter behind a blank line, so those lines are taken off.
 * `atTrueLine` moves what is said about the shorter source back to its line as typed.
 */
export function fromFrontMatter(typed: string): {
  source: string
  atTrueLine<Said extends { line?: number | undefined }>(said: Said): Said
} {
  const blank = /^\s*[\r\n](?=[ \t]*---)/.exec(typed)?.[0] ?? ''
  const skipped = blank.split(/\r\n?|\n/).length - 1
  return {
    source: typed.slice(blank.length),
    atTrueLine: (said) => (skipped && said.line ? { ...said, line: said.line + skipped } : said),
  }
}
