import { hash } from 'node:crypto'
import { applyEdits, type Edit, type WrittenFence } from '@mermaid-press/host'

/** One word, so that no highlighter splits it. */
export const placeholderFor = (file: string, index: number): string =>
  `mermaidpress${hash('sha256', `${index} ${file}`).slice(0, 16)}`

/** A template language would remove `{{Hexagon}}` from a fence, and fail on an SVG. So a fence waits with one word in it. */
export function withPlaceholders(text: string, fences: WrittenFence[], placeholders: string[]): string {
  const edits = fences.map(({ start, end }, index): Edit => {
    const margin = text.slice(text.lastIndexOf('\n', start - 1) + 1, start).replace(/[^\s>]/g, ' ')
    // It keeps its number of lines, so that those in the template language's own errors stay true.
    // A blank one would end a block of HTML round it.
    const padding = Array(Math.max(0, text.slice(start, end).split('\n').length - 3)).fill('.')
    return { start, end, text: ['```mermaid', placeholders[index], ...padding, '```'].join(`\n${margin}`) }
  })
  return applyEdits(text, edits)
}

/** Finds a placeholder that a shortcode's own Markdown parser has made code of, or that stood in a block of HTML. */
export const LEFT_OVER =
  /<pre\b[^>]*>(?:<[^>]*>)*(mermaidpress[\da-f]{16}).*?<\/pre>|```mermaid\s+(mermaidpress[\da-f]{16})[\s.]+```/gs
