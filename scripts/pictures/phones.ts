import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { build, inPictures, photograph } from './site.ts'

const SIDES = [
  ["Mermaid's own picture", { fit: false, contrast: false }],
  ['With mermaid-press', { fit: 'responsive' }],
] as const

/** The README's before and after: one post, built twice and shown on a phone in the dark. */
export async function drawPhones(page: Page): Promise<void> {
  const fences = readFileSync(inPictures('post.md'), 'utf8').split(/(?<=```\n)\n/)
  let phones = ''
  for (const [index, value] of fences.entries()) {
    for (const [title, options] of SIDES) {
      phones += `<section><h2>${title}</h2>${await build(value, `${index} ${title}.md`, options)}</section>`
    }
  }
  const html = `<html data-theme="dark"><style>
  main{display:inline-grid;grid-template-columns:auto auto;gap:14px;color:#e3e3e3;font:20px Arial}
  section{width:358px;padding:0 16px;border-radius:22px;background:#1b1b1d}
  h2{font:inherit;text-align:center}
  .mermaid-press-enlarge{visibility:hidden;height:0}
</style><main>${phones}</main>`
  await photograph(page, html, 'phone.png')
}
