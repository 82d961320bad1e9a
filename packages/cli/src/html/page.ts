import path from 'node:path'
import { FIGURE_CLASS } from '@mermaid-press/figure'
import { type DecodedText, decodeText, encodeText } from '@mermaid-press/files'
import { applyEdits, findBlocks, type Press, type Problem, positionAt } from '@mermaid-press/host'
import { childTags, declaresUtf8, parseHtml, proseOf, type Tree, tagsNamed } from '@mermaid-press/html'
import { readBytes } from '../documents/read.ts'
import { shown } from '../exit.ts'
import { writeOutput } from '../output.ts'
import { isError } from '../report.ts'
import type { Audit } from './audit.ts'
import { asAscii, markupOf } from './markup.ts'
import { mermaidScripts } from './scripts.ts'
import { asIndexed, type IndexedForm } from './search.ts'
import { singlePageWarning } from './single-page.ts'
import { fencesBehind, type Sources } from './sources.ts'
import { strayFences } from './strays.ts'

export interface Site {
  folder: string
  sources: Sources
  audit: Audit
  pressAt(page: string): Press
  /** Gathers the diagrams of each page, if the search index is to be cleaned. */
  indexed: Map<string, IndexedForm[]> | undefined
}

export interface PageProblem extends Problem {
  /** Set if other pages may have it too. Only the first with each cause is reported. */
  cause?: string
}

export interface PageResult {
  drawn: number
  problems: PageProblem[]
}

const UNCHANGED: PageResult = { drawn: 0, problems: [] }

/** Draws the diagrams of the page with this path in the site. A page that fails the build is left as it was. */
export async function drawPage(name: string, site: Site): Promise<PageResult> {
  const file = path.join(site.folder, name)
  const saved = await readPage(file)
  if (!saved || !mayHoldDiagrams(saved.text, name, site.sources)) return UNCHANGED
  const html = saved.text
  const blocks = findBlocks(html)
  // A `<` in a diagram that is not escaped would mislead the parser about the rest of the page.
  const tree = parseHtml(
    applyEdits(
      html,
      blocks.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) })),
    ),
  )
  const written = fencesBehind(blocks, name, tree, site.sources)
  const diagrams = blocks.flatMap((block, index) => {
    const fence =
      written[index] ?? (block.isMermaid && { source: block.source, meta: '', ...positionAt(html, block.start) })
    return fence ? [{ ...block, fence }] : []
  })
  const own = site.sources.of(name)
  const drawnBefore = sourcesOfFigures(tree)
  const problems: PageProblem[] = [
    ...strayFences(own, written, tree),
    ...site.audit.notePage(name, [...drawnBefore, ...diagrams.map(({ source }) => source)]),
  ]
  const hasFences = own.some(({ isMermaid }) => isMermaid) || html.includes('language-mermaid')
  const singlePage = (diagrams.length > 0 || (hasFences && drawnBefore.length === 0)) && singlePageWarning(tree)
  if (singlePage) {
    const place = { path: file, line: 1, column: 1 }
    problems.push({ severity: 'warning', rule: 'generator', ...singlePage, ...place, cause: singlePage.message })
  }
  if (diagrams.length === 0) return { drawn: 0, problems }

  const press = site.pressAt(name)
  const fences = diagrams.map(({ fence }) => fence)
  const lang = childTags(tree).find((tag) => tag.name === 'html')?.attribs.lang
  // With no text to point into, a mistake is given by its line in the diagram.
  const page = { path: file, text: '', lang, prose: lang ? undefined : proseOf(tree) }
  const { figures, kinds, resources, ...drawn } = await press.drawHast(fences, page)
  problems.unshift(...drawn.problems)
  if (press.options.onError === 'fail' && problems.some(isError)) return { drawn: 0, problems }

  const isUnicode = saved.byteOrderMark || declaresUtf8(tree)
  const edits = diagrams.map(({ start, end, id }, index) => {
    const figure = figures[index]
    const text = figure ? markupOf(figure, kinds[index] === 'client', id, index === 0 ? resources : []) : ''
    return { start, end, text: isUnicode ? text : asAscii(text) }
  })
  const { spans, dependents } = mermaidScripts(tree, name, site.folder)
  for (const each of dependents)
    problems.push({ ...DEPENDENT_SCRIPT, path: file, ...positionAt(html, each.start), cause: each.code })
  await writeOutput(file, encodeText({ ...saved, text: applyEdits(html, [...edits, ...spans]) }))
  if (site.indexed) {
    const code = blocks.filter((block) => !diagrams.some(({ start }) => start === block.start))
    const indexed = diagrams.flatMap((block, at) => (figures[at] ? asIndexed(block, figures[at], html, code) : []))
    site.indexed.set(name, indexed)
  }
  return { drawn: kinds.filter((kind) => kind !== 'error').length, problems }
}

/** A highlighter may have dropped the language, and then only the Markdown tells. */
const mayHoldDiagrams = (html: string, name: string, sources: Sources): boolean =>
  /mermaid/i.test(html) || sources.of(name).length > 0 || (sources.moved.size > 0 && /<pre\b/i.test(html))

const sourcesOfFigures = (tree: Tree): string[] =>
  tagsNamed('figure', tree).flatMap(({ attribs }) =>
    attribs.class?.split(' ').includes(FIGURE_CLASS) ? (attribs['data-source'] ?? []) : [],
  )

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
    if (findBlocks(bytes.toString('latin1').replaceAll('\0', '')).some(({ isMermaid }) => isMermaid)) throw error
  }
}
