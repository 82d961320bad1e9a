import { existsSync } from 'node:fs'
import { readText } from '@mermaid-press/files'
import type { Fence, Page } from '@mermaid-press/markdown'
import { findFences } from './fences.ts'

/** A page as it is saved. Where there is no such file, `text` stands for it. */
export const savedPage = (path: string | undefined, root: string, text = ''): Page => ({
  path,
  root,
  text: path && existsSync(path) ? readText(path) : text,
})

const keyOf = (source: string): string => source.replace(/[^\S\n]+/g, '').trimEnd()

/**
 * A host parses a text whose front matter is cut off and whose includes are put in. This gives each of its fences the
 * place where it was written, in one of `pages`. A fence that is in none of them stays as it is.
 */
export function placedAsWritten(fences: Fence[], pages: Page[]): Fence[] {
  const written = pages.flatMap((page) =>
    findFences(page.text).flatMap((fence) => (fence.isMermaid ? { ...fence, page } : [])),
  )
  const alike = Map.groupBy(written, ({ source }) => keyOf(source))
  return fences.map((fence) => {
    const twins = alike.get(keyOf(fence.source)) ?? []
    // A fence with `file=` is empty, so its meta tells it from the others.
    const index = Math.max(
      0,
      twins.findIndex(({ meta }) => meta !== '' && fence.meta.includes(meta)),
    )
    // The last stays, since a file may be included twice.
    const [found] = twins.length > 1 ? twins.splice(index, 1) : twins
    return found ? { ...fence, line: found.line, column: found.column, page: found.page } : fence
  })
}
