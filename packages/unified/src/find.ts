import type { Element, Root } from 'hast'
import { SKIP, visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import { classesOf, sourceOf } from './text.ts'
import { type WrittenCode, type WrittenFence, writtenCode } from './written.ts'

export interface MermaidBlock extends WrittenFence {
  element: Element
}

const HIGHLIGHTER_CLASSES = ['shiki', 'astro-code', 'hljs', 'code-highlight']

/** A `pre` of any language. */
interface Listing {
  element: Element
  source: string
  meta: string | undefined
  namesMermaid: boolean
  isHighlighted: boolean
}

/**
 * The Mermaid blocks of a tree in page order, with those that a highlighter has already been at. `findBlocks` will not
 * do: it reads text, and a tree has what text has lost, such as a fence's meta and its place in the Markdown.
 */
export function findMermaidBlocks(tree: Root, file: VFile): MermaidBlock[] {
  const listings = listingsIn(tree)
  // Highlighters and rehype-raw drop the meta; only then is the Markdown read again.
  const hasLost = ({ element, meta, namesMermaid, isHighlighted }: Listing): boolean =>
    meta === undefined && (isHighlighted || (namesMermaid && /mermaid[ \t]+\S/i.test(openingLine(element, file))))
  const written = listings.some(hasLost) ? writtenCode(String(file)) : []
  const origins = originsOf(listings, written)

  const blocks = listings.flatMap((listing): MermaidBlock[] => {
    const { element, source, meta = '', namesMermaid } = listing
    const origin = origins.get(listing)
    if (origin?.isMermaid && hasLost(listing)) return [{ element, ...origin }]
    return namesMermaid ? [{ element, source, meta, position: element.position }] : []
  })

  const hasUnknownCode = listings.some((each) => each.isHighlighted && !each.namesMermaid && !origins.has(each))
  const lost = hasUnknownCode ? written.filter(({ isMermaid }) => isMermaid) : []
  for (const { position } of lost.filter((fence) => !blocks.some(({ source }) => isSameCode(source, fence.source)))) {
    file.message(
      'The plugins are in the wrong order: a highlighter changed this Mermaid fence first. Put the Mermaid plugin before the highlighter.',
      { place: position, ruleId: 'plugin-order', source: 'mermaid-press' },
    )
  }
  return blocks
}

function listingsIn(tree: Root): Listing[] {
  const listings: Listing[] = []
  visitParents(tree, 'element', (element) => {
    if (classesOf(element).includes('mermaid-press')) return SKIP
    if (element.tagName !== 'pre') return
    const code = element.children.find((child): child is Element => 'tagName' in child && child.tagName === 'code')
    const parts = code ? [element, code] : [element]
    const meta = code?.data && 'meta' in code.data ? code.data.meta : undefined
    listings.push({
      element,
      source: sourceOf(code ?? element),
      meta: typeof meta === 'string' ? meta : undefined,
      namesMermaid: parts.some(namesMermaid),
      isHighlighted: parts.flatMap(classesOf).some((name) => HIGHLIGHTER_CLASSES.includes(name)),
    })
    return SKIP
  })
  return listings
}

/**
 * The code block that each listing came from. A page may show the same text as code and as a diagram, so blocks of
 * every language take part: first those that still have their position, and then the rest in order.
 */
function originsOf(listings: Listing[], written: WrittenCode[]): Map<Listing, WrittenCode> {
  const origins = new Map<Listing, WrittenCode>()
  const unclaimed = new Set(written)
  const claim = (fits: (listing: Listing, code: WrittenCode) => boolean): void => {
    for (const listing of listings.filter((each) => !origins.has(each))) {
      const origin = [...unclaimed].find((code) => fits(listing, code) && isSameCode(code.source, listing.source))
      if (origin && unclaimed.delete(origin)) origins.set(listing, origin)
    }
  }
  claim(({ element }, { position }) => element.position?.start.offset === position?.start.offset)
  claim(({ namesMermaid, isHighlighted }, { isMermaid }) => (namesMermaid ? isMermaid : isHighlighted || !isMermaid))
  return origins
}

function namesMermaid(element: Element): boolean {
  const { dataLanguage, 'data-language': rawLanguage } = element.properties
  const classes = classesOf(element)
  return (
    classes.includes('language-mermaid') ||
    classes.includes('mermaid') ||
    String(dataLanguage ?? rawLanguage).toLowerCase() === 'mermaid'
  )
}

function openingLine({ position }: Element, file: VFile): string {
  const start = position?.start.offset
  if (start === undefined) return ''
  const text = String(file)
  return text.slice(start, text.indexOf('\n', start))
}

// Highlighters change line ends and trailing space.
const isSameCode = (first: string, second: string): boolean =>
  first.replaceAll('\r', '').trimEnd() === second.replaceAll('\r', '').trimEnd()
