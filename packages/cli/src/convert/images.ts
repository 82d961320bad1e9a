import { isContained, proseOf } from '@mermaid-press/markdown'
import { Parser } from 'htmlparser2'
import type { Nodes, Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { visitParents } from 'unist-util-visit-parents'

interface Link {
  url: string
  alt?: string | null | undefined
  title?: string | null | undefined
}

/** An image as a post shows it. `start` and `end` are offsets in the text. */
export interface WrittenImage extends Link {
  line: number
  start: number
  end: number
  /** What each further line of a fence in its place starts with. Undefined where no fence can stand. */
  margin: string | undefined
}

const MARGIN = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*$/
const ONE_TAG = /^\s*<img\b(?:[^>"']|"[^"]*"|'[^']*')*>\s*$/i

/** The images of Markdown or MDX, in order, but not those in code, comments or front matter. */
export function findImages(markdown: string, isMdx: boolean): WrittenImage[] {
  const text = proseOf(markdown, isMdx)
  const disabled = isMdx ? ['codeIndented', 'htmlFlow'] : ['codeIndented']
  const tree = fromMarkdown(text, { extensions: [{ disable: { null: disabled } }] })
  const definitions = definitionsIn(tree)
  const code = isMdx ? [] : indentedCodeIn(text)
  const images: WrittenImage[] = []
  visitParents(tree, (node, parents) => {
    const links = linksOf(node, definitions)
    if (links.length === 0) return
    const { start, end } = rangeOf(node)
    if (code.some((range) => range.start <= start && start < range.end) && !isContained({ start }, text)) return
    const isBlock = ['root', 'paragraph', 'listItem', 'blockquote'].includes(parents.at(-1)?.type ?? '')
    const isAlone = isBlock && (node.type !== 'html' || ONE_TAG.test(node.value))
    const place = { line: node.position?.start.line ?? 1, start, end }
    images.push(
      ...links.map((link) => ({ ...link, ...place, margin: isAlone ? marginOf(markdown, place) : undefined })),
    )
  })
  return images
}

function linksOf(node: Nodes, definitions: Map<string, Link>): Link[] {
  if (node.type === 'image') return [{ url: node.url, alt: node.alt, title: node.title }]
  if (node.type === 'imageReference') {
    const definition = definitions.get(node.identifier)
    return definition ? [{ ...definition, alt: node.alt }] : []
  }
  if (node.type !== 'html') return []
  const links: Link[] = []
  const onopentag = (name: string, { src, alt, title }: Record<string, string>): void => {
    // In MDX, braces hold code.
    if (name === 'img' && src && !src.startsWith('{')) links.push({ url: src, alt, title })
  }
  new Parser({ onopentag }).end(node.value)
  return links
}

function definitionsIn(tree: Root): Map<string, Link> {
  const definitions = new Map<string, Link>()
  visitParents(tree, 'definition', ({ identifier, url, title }) => {
    if (!definitions.has(identifier)) definitions.set(identifier, { url, title })
  })
  return definitions
}

function indentedCodeIn(text: string): { start: number; end: number }[] {
  const ranges: { start: number; end: number }[] = []
  visitParents(fromMarkdown(text), 'code', (code) => void ranges.push(rangeOf(code)))
  return ranges
}

const rangeOf = ({ position }: Nodes) => ({ start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 })

function marginOf(text: string, { start, end }: { start: number; end: number }): string | undefined {
  const lineStart = Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1
  const before = text.slice(lineStart, start) + (/^[ \t]*/.exec(text.slice(start, end))?.[0] ?? '')
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(text.slice(end))
  return endsLine && MARGIN.test(before) ? before.replace(/[^>\t]/g, ' ') : undefined
}
