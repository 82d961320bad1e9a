import type { Fence } from '@mermaid-press/host'

/** What a page asks the loader for. It travels in the import, since the bundler may keep a compiled page for ever. */
export interface FiguresRequest {
  /** From the site's folder. */
  page: string
  fences: Fence[]
}

export const toImportPath = (request: FiguresRequest): string =>
  `@generated/mermaid-press/figures.json?${Buffer.from(JSON.stringify(request)).toString('hex')}`

export const fromQuery = (query: string): FiguresRequest => JSON.parse(Buffer.from(query.slice(1), 'hex').toString())
