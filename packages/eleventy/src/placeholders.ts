import { type Edit, edited, type WrittenFence } from '@mermaid-press/host'

/** A template language would remove `{{Hexagon}}` from a fence, and fail on an SVG. So each waits as an empty fence. */
export function withPlaceholders(text: string, fences: WrittenFence[], ids: string[]): string {
  const edits = fences.map(({ start, end }, index): Edit => {
    const margin = text.slice(text.lastIndexOf('\n', start - 1) + 1, start).replace(/[^\s>]/g, ' ')
    // It keeps its number of lines, so that those in the template language's own errors stay true.
    const lines = Math.max(1, text.slice(start, end).split('\n').length - 1)
    return { start, end, text: `\`\`\`mermaid placeholder=${ids[index]}${`\n${margin}`.repeat(lines)}\`\`\`` }
  })
  return edited(text, edits)
}

export const placeholderIn = (meta: string): string | undefined => /^placeholder=(\S+)$/.exec(meta)?.[1]

/** Writers put these in a fence to keep the template language out, which is no longer needed. */
export const withoutRawTags = (source: string): string => source.replace(/\{%-?\s*(end)?raw\s*-?%\}/g, '')
