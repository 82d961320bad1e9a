import path from 'node:path'
import { sha256 } from '@mermaid-press/files'
import type { Drawing } from '@mermaid-press/renderer'
import type { Page } from './fence.ts'

/**
 * The SVG with ids that no other figure of the site has, since an index page may show any posts together.
 * They come from the figure's place, so they are the same on every run and machine.
 */
export function withOwnIds({ svg, id }: Pick<Drawing, 'svg' | 'id'>, page: Page, index: number): string {
  const place = page.path
    ? path.relative(page.root, page.path).replaceAll(path.sep, '/')
    : page.text.replaceAll('\r', '')
  const hash = sha256(`${id} ${index} ${place}`)
  return svg.replaceAll(id, `m${hash.readUIntBE(0, 5).toString(36).padStart(8, '0')}`)
}
