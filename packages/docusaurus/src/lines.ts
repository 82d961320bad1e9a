import type { Fence } from '@mermaid-press/markdown'

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/)

/**
 * The line of a fence in the file as it is saved. Docusaurus parses another text: it has taken out the fences of
 * `mdx-code-block`, and run the site's `markdown.preprocessor`.
 */
export function savedLine({ line, source }: Fence, parsed: string, saved: string): number {
  const block = linesOf(parsed).slice(line - 1, line + linesOf(source).length)
  const placesIn = (text: string): number[] => {
    const lines = linesOf(text)
    return [...lines.keys()].filter((start) => block.every((each, offset) => lines[start + offset] === each))
  }
  const place = placesIn(saved)[placesIn(parsed).indexOf(line - 1)]
  return place === undefined ? line : place + 1
}
