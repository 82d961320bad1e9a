import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Diagram, DrawnImage } from '@mermaid-press/host'

/** The Markdown for an image, in the form that mmdc gives it. */
export function imageLink({ source, alt, title }: Diagram, drawing: DrawnImage, image: string, page: string): string {
  const oneLine = (text: string, special: RegExp): string => text.replace(/\s+/g, ' ').replace(special, '\\$&')
  const words = alt ?? (/^\s*accDescr\b/m.test(source) ? drawing.description : 'diagram')
  const tooltip = title ?? (/^\s*accTitle\b/m.test(source) ? drawing.name : '')
  const url = urlOf(image, page).replaceAll('(', '%28').replaceAll(')', '%29')
  return `![${oneLine(words, /[[\]\\<`{&]/g)}](${url}${tooltip && ` "${oneLine(tooltip, /["\\&]/g)}"`})`
}

function urlOf(image: string, page: string): string {
  const relative = path.relative(path.dirname(page), image)
  // On Windows no relative path leads to another drive.
  if (path.isAbsolute(relative)) return pathToFileURL(image, { windows: true }).href
  return `./${relative.split(path.sep).map(encodeURIComponent).join('/')}`
}

/** A diagram's Unicode text as a fence, to stand at `start` in `page`, which may be inside a list or a quote. */
export function textFence(text: string, page: string, start: number): string {
  const margin = page.slice(page.lastIndexOf('\n', start) + 1, start).replace(/[^>\s]/g, ' ')
  const lineEnd = page.includes('\r\n') ? '\r\n' : '\n'
  const marker = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return [`${marker}text`, ...text.trimEnd().split('\n'), marker].join(lineEnd + margin)
}
