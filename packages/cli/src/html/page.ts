import path from 'node:path'
import type { ResolvedOptions } from '@mermaid-press/config'
import { type DecodedText, decodeText, encodeText } from '@mermaid-press/files'
import { edited } from '@mermaid-press/host'
import { childTags, declaresUtf8, findBlocks, proseOf, type Span } from '@mermaid-press/host/html'
import { type Problem, pressPage } from '@mermaid-press/markdown'
import { readBytes } from '../documents/read.ts'
import { shown } from '../exit.ts'
import { writeOutput } from '../output.ts'
import { isError } from '../report.ts'
import { asAscii, markupOf } from './markup.ts'
import { mermaidScripts } from './scripts.ts'
import { asIndexed, type IndexedForm } from './search.ts'
import { fencesBehind, type Sources } from './sources.ts'
import { strayFences } from './strays.ts'

export interface Site {
  folder: string
  sources: Sources
  optionsAt(page: string): ResolvedOptions
  /** Gathers the diagrams of each page, if the search index is to be cleaned. */
  indexed: Map<string, IndexedForm[]> | undefined
}

export interface PageResult {
  drawn: number
  problems: Problem[]
}

const UNCHANGED: PageResult = { drawn: 0, problems: [] }

/** Draws the diagrams of the page with this path in the site. A page that fails the build is left as it was. */
export async function drawPage(name: string, site: Site): Promise<PageResult> {
  const file = path.join(site.folder, name)
  const saved = await readPage(file)
  if (!saved || (!/mermaid/i.test(saved.text) && site.sources.of(name).length === 0)) return UNCHANGED
  const html = saved.text
  const { blocks, tree } = findBlocks(html)
  const written = fencesBehind(blocks, name, site.sources)
  const diagrams = blocks.flatMap((block, index) => {
    const fence = written[index] ?? (block.isMermaid && { source: block.source, meta: '', ...placeOf(block, html) })
    return fence ? [{ ...block, fence }] : []
  })
  const strays = strayFences(site.sources.of(name), written, tree)
  if (diagrams.length === 0) return { drawn: 0, problems: strays }

  const options = site.optionsAt(name)
  const fences = diagrams.map(({ fence }) => fence)
  const lang = childTags(tree).find((tag) => tag.name === 'html')?.attribs.lang
  // With no text to point into, a mistake is given by its line in the diagram.
  const { figures, resources, problems } = await pressPage(
    fences,
    { path: file, text: '', root: options.root, lang, prose: lang ? undefined : proseOf(tree) },
    options,
  )
  problems.push(...strays)
  if (options.onError === 'fail' && problems.some(isError)) return { drawn: 0, problems }

  const isUnicode = saved.byteOrderMark || declaresUtf8(tree)
  const edits = diagrams.map(({ start, end, id }, index) => {
    const figure = figures[index]
    const text = figure ? markupOf(figure, id, index === 0 ? resources : []) : ''
    return { start, end, text: isUnicode ? text : asAscii(text) }
  })
  const { spans, dependent } = mermaidScripts(tree, name, site.folder)
  if (dependent) problems.push({ ...DEPENDENT_SCRIPT, path: file, ...placeOf(dependent, html) })
  await writeOutput(file, encodeText({ ...saved, text: edited(html, [...edits, ...spans]) }))
  if (site.indexed) {
    const code = blocks.filter((block) => !diagrams.some(({ start }) => start === block.start))
    const indexed = diagrams.flatMap((block, at) => (figures[at] ? asIndexed(block, figures[at], html, code) : []))
    site.indexed.set(name, indexed)
  }
  return { drawn: figures.filter(({ kind }) => kind !== 'error').length, problems }
}

const DEPENDENT_SCRIPT = {
  severity: 'warning',
  rule: 'script',
  message: 'This script uses Mermaid among other things, so the page’s own Mermaid was left in',
  hint: 'Take Mermaid out of the site’s scripts, and readers will not have to load it',
} as const

/** Nothing for a page in a legacy encoding that has no diagram, since it need not be touched. */
async function readPage(file: string): Promise<DecodedText | undefined> {
  const bytes = await readBytes(file)
  try {
    return decodeText(bytes, shown(file))
  } catch (error) {
    if (findBlocks(bytes.toString('latin1').replaceAll('\0', '')).blocks.some(({ isMermaid }) => isMermaid)) throw error
  }
}

function placeOf({ start }: Span, html: string): { line: number; column: number } {
  const lines = html.slice(0, start).split(/\r\n?|\n/)
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}
