import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { PRESET_NAMES } from '../../packages/config/src/index.ts'
import { build, inPictures, photograph } from './site.ts'

const ACCENTS = ['#d6246e', '#0b6a87', '#f2b705']
const STYLE = `<style>
  main{display:inline-grid;grid-template-columns:auto auto;gap:8px}
  section{display:grid;grid-template-columns:330px 110px;gap:12px;align-items:center;padding:8px 10px;border:1px solid #8884;border-radius:10px;background:#fff}
  section[data-theme=dark]{background:#1b1b1d}
  main section figure{margin:0}
  main .mermaid-press-enlarge{display:none}
</style>`

/** One picture for each preset, in both modes. That of `site` has a row for each of several accents. */
export async function drawThemes(page: Page): Promise<void> {
  const value = readFileSync(inPictures('themes.md'), 'utf8')
  for (const theme of PRESET_NAMES) {
    let sections = ''
    for (const accent of theme === 'site' ? ACCENTS : ['initial']) {
      for (const mode of ['light', 'dark']) {
        const figures = await build(value, `${accent} ${mode}.md`, { theme, fit: false })
        sections += `<section data-theme="${mode}" style="--mermaid-press-accent:${accent}">${figures}</section>`
      }
    }
    await photograph(page, `${STYLE}<main>${sections}</main>`, `theme-${theme}.png`)
  }
}
