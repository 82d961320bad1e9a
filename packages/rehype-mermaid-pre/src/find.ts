import type { Element, Root } from 'hast'
import { SKIP, visitParents } from 'unist-util-visit-parents'
import type { VFile } from 'vfile'
import { classesOf, sourceOf } from './text.ts'
import { isMermaidLanguage, type WrittenFence, writtenFences } from './written.ts'

export interface MermaidBlock extends WrittenFence {
  element: Element
}

const HIGHLIGHTER_CLASSES = ['shiki', 'astro-code', 'hljs', 'code-highlight']

/** The Mermaid blocks of a tree in page order, with those that a highlighter has already been at. */
export function findMermaidBlocks(tree: Root, file: VFile): MermaidBlock[] {
  const blocks: MermaidBlock[] = []
  let unclaimed: WrittenFence[] | undefined
  let sawUnnamedHighlighting = false

  const claim = (matches: (fence: WrittenFence) => boolean): WrittenFence | undefined => {
    unclaimed ??= writtenFences(String(file))
    const index = unclaimed.findIndex(matches)
    return index < 0 ? undefined : unclaimed.splice(index, 1)[0]
  }

  visitParents(tree, 'element', (element) => {
    if (classesOf(element).includes('mermaid-press')) return SKIP
    if (element.tagName !== 'pre') return
    const code = element.children.find((child): child is Element => 'tagName' in child && child.tagName === 'code')
    const parts = code ? [element, code] : [element]
    const named = parts.some(namesMermaid)
    const highlighted = parts.flatMap(classesOf).some((name) => HIGHLIGHTER_CLASSES.includes(name))
    if (!named && !highlighted) return SKIP

    const source = sourceOf(code ?? element)
    const meta = code?.data && 'meta' in code.data ? code.data.meta : undefined
    // Highlighters and rehype-raw drop the meta; only then is the Markdown read again.
    const mayHaveLostMeta = !named || highlighted || /mermaid[ \t]+\S/i.test(openingLine(element, file))
    const written =
      typeof meta !== 'string' && mayHaveLostMeta ? claim((fence) => isSameCode(fence.source, source)) : undefined
    if (written) blocks.push({ element, ...written })
    else if (named) blocks.push({ element, source, meta: String(meta ?? ''), position: element.position })
    else sawUnnamedHighlighting = true
    return SKIP
  })

  const lost = sawUnnamedHighlighting ? (unclaimed ?? []) : []
  for (const { position } of lost.filter((fence) => !blocks.some(({ source }) => isSameCode(source, fence.source)))) {
    file.message(
      'The plugins are in the wrong order: a highlighter changed this Mermaid fence first. Put the Mermaid plugin before the highlighter.',
      { place: position, ruleId: 'plugin-order', source: 'mermaid-press' },
    )
  }
  return blocks
}

function namesMermaid(element: Element): boolean {
  const { dataLanguage, 'data-language': rawLanguage } = element.properties
  const classes = classesOf(element)
  return (
    classes.includes('language-mermaid') ||
    classes.includes('mermaid') ||
    isMermaidLanguage(dataLanguage ?? rawLanguage)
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
