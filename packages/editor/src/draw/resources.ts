// The site's fonts and icons, which the command has put in the page.
import type { IconPackData } from '@mermaid-press/config/portable'
import { readFont, readFontFile, Typefaces } from '@mermaid-press/typefaces'
import { page } from '../page.ts'

let packs: IconPackData[] | undefined
let loading: Promise<Typefaces> | undefined

/** They can be megabytes, so they are read when a diagram first asks for an icon. */
export const iconPacks = (): IconPackData[] =>
  (packs ??= JSON.parse(document.querySelector('#icon-packs')?.textContent ?? '[]') as IconPackData[])

export const typefaces = (): Promise<Typefaces> => (loading ??= Typefaces.load(page.font))

/** Gives the page the site's font, as the site's own style sheet would. The drawings are measured for it. */
export async function showSiteFont(): Promise<void> {
  const { family = '', files = [] } = page.font ?? {}
  const [name = ''] = family.split(',')
  for (const file of files) {
    const { weights, italic } = await readFontFile(file)
    const descriptors = { weight: weights.join(' '), style: italic ? 'italic' : 'normal' }
    document.fonts.add(await new FontFace(name.replace(/["']/g, '').trim(), readFont(file), descriptors).load())
  }
}
