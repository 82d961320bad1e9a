import { readdir, readFile } from 'node:fs/promises'
import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'

export const PLAIN_ALTERNATIVE =
  'This version of Docusaurus may need a newer mermaid-press. Until then, add "mermaid-press/remark" to the `beforeDefaultRemarkPlugins` of docs, blog and pages.'

/** For a build in which no fence reached us: says so if a page shows one as code, since our hook may have failed. */
export async function warnOfMissedFences(outDir: string): Promise<void> {
  const names = await readdir(outDir, { recursive: true })
  for (const name of names.filter((each) => each.endsWith('.html'))) {
    const html = await readFile(path.join(outDir, name), 'utf8').catch(() => '')
    if (!html.includes('language-mermaid') || !DomUtils.existsOne(isMermaidCode, parseDocument(html).children)) continue
    console.warn(`mermaid-press: no diagram reached the plugin, but ${name} shows one as code. ${PLAIN_ALTERNATIVE}`)
    return
  }
}

const isMermaidCode = ({ attribs }: { attribs: Record<string, string> }): boolean =>
  (attribs.class ?? '').split(' ').includes('language-mermaid')
