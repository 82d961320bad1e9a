import { existsSync } from 'node:fs'
import path from 'node:path'
import { unescape as unescapeUrl } from 'node:querystring'
import { readText } from '@mermaid-press/files'
import { applyEdits, type Edit, type HtmlCodeBlock } from '@mermaid-press/host'
import { parseHtml } from '@mermaid-press/html'
import type { Element } from 'hast'
import { DomUtils } from 'htmlparser2'
import { visitParents } from 'unist-util-visit-parents'
import { shown, UsageError } from '../exit.ts'
import { writeOutput } from '../output.ts'

/** What a search index may hold of a diagram, without white space, and what should stand there. */
export interface IndexedForm {
  form: string
  labels: string
}

interface SearchIndex {
  docs: { location: string; text: string }[]
}

const INDEX = 'search/search_index.json'

const squeezed = (text: string): string => text.replace(/\s/g, '')
/** From version 9, Material's index holds HTML. Its text is matched, so just these characters are escaped, as it does. */
const asMaterial = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')

/** Nothing for a diagram that cannot be told from the page's own text: a lone word, or one also shown as code. */
export function asIndexed(block: HtmlCodeBlock, figure: Element, html: string, code: HtmlCodeBlock[]): IndexedForm[] {
  const source = squeezed(block.source)
  if (/^\w*$/.test(block.source.trim()) || code.some((other) => squeezed(other.source).includes(source))) return []
  // MkDocs reads line numbers too, and drops what looks like a tag in a diagram that is not escaped.
  const asRead = squeezed(DomUtils.textContent(parseHtml(html.slice(block.start, block.end))))
  const forms = new Set([asRead, source].flatMap((form) => [form, asMaterial(form)]))
  const labels = labelsOf(figure)
  return Array.from(forms, (form) => ({ form, labels }))
}

/** Only words, since some themes show an index's text as HTML and others as it is. */
function labelsOf(figure: Element): string {
  const words = new Set<string>()
  visitParents(figure, 'text', ({ value }, parents) => {
    if (!parents.some((parent) => 'tagName' in parent && ['text', 'figcaption'].includes(parent.tagName))) return
    for (const [word] of value.matchAll(/[\p{L}\p{M}\p{N}_]+/gu)) words.add(word)
  })
  return [...words].join(' ')
}

/** Puts labels in the place of source in MkDocs's search index, which was made before the diagrams were drawn. */
export async function cleanSearchIndex(folder: string, byPage: Map<string, IndexedForm[]>): Promise<void> {
  const file = path.join(folder, INDEX)
  if (byPage.size === 0 || !existsSync(file)) return
  const index = readIndex(file)
  // One diagram may begin with the whole of another.
  for (const forms of byPage.values()) forms.sort((first, second) => second.form.length - first.form.length)
  for (const entry of index.docs) {
    const forms = byPage.get(pageAt(entry.location)) ?? []
    for (const { form, labels } of forms) entry.text = replaced(entry.text, form, labels)
  }
  await writeOutput(file, JSON.stringify(index))
}

function readIndex(file: string): SearchIndex {
  try {
    const index: SearchIndex = JSON.parse(readText(file))
    if (index.docs.every(({ location, text }) => typeof location === 'string' && typeof text === 'string')) return index
  } catch {
    // Whatever is wrong with it, the answer is the same.
  }
  throw new UsageError(`${shown(file)}: This cannot be read as a search index of MkDocs, so it was left as it is.`)
}

const pageAt = (location: string): string =>
  unescapeUrl(location.replace(/#.*/s, '')).replace(/(^|\/)$/, '$1index.html')

/** Replaces each stretch of `text` that is `form` but for white space. */
function replaced(text: string, form: string, replacement: string): string {
  const bare = squeezed(text)
  if (!form || !bare.includes(form)) return text
  const places = Array.from(text.matchAll(/\S/g), ({ index }) => index)
  const edits: Edit[] = []
  for (let at = bare.indexOf(form); at >= 0; at = bare.indexOf(form, at + form.length)) {
    edits.push({ start: places[at] ?? 0, end: (places[at + form.length - 1] ?? text.length) + 1, text: replacement })
  }
  return applyEdits(text, edits)
}
