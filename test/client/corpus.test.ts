import { expect, test } from 'vitest'
import { corpus } from '../support/data.ts'
import { fence, repeatedIds, settled, siteWith, switchTo, VERSIONS, visit } from './site.ts'

const PER_POST = 5
const diagrams = corpus('wild.jsonl')

const outcomes = (page) =>
  page.$$eval('figure', (figures) =>
    figures.map((figure) => {
      const svg = figure.querySelector('.mermaid-press-view>svg')
      if (!svg) return figure.textContent.slice(0, 200)
      const { width, height } = svg.getBoundingClientRect()
      if (width < 10 || height < 10) return 'no size'
      return svg.getAttribute('aria-label') && svg.querySelector('desc')?.textContent ? 'drawn' : 'not described'
    }),
  )

test.skipIf(diagrams.length === 0).each(VERSIONS)(
  'draws and describes every real diagram in both modes, with no network and mermaidVersion %s',
  async (mermaidVersion) => {
    const { toHtml } = siteWith(mermaidVersion)
    // Short posts take turns in one tab, as under a router: Mermaid starts once, and there is little to restyle.
    const { page, outside } = await visit(await toHtml(fence('graph LR; A')))
    await settled(page)
    const results = []
    let modes = ['light', 'dark']
    for (let start = 0; start < diagrams.length; start += PER_POST) {
      const chosen = diagrams.slice(start, start + PER_POST)
      const html = await toHtml(chosen.map(({ source }) => fence(source)).join(''))
      await page.evaluate((html) => {
        const post = Object.assign(document.createElement('template'), { innerHTML: html }).content
        document.head.append(...document.body.querySelectorAll('link'))
        document.body.replaceChildren(...post.querySelectorAll('figure'))
      }, html)
      for (const mode of modes) {
        await switchTo(page, mode)
        const seen = await outcomes(page)
        results.push(...chosen.map(({ id }, index) => ({ id, mode, outcome: seen[index] })))
        expect.soft(await repeatedIds(page)).toEqual([])
      }
      modes = modes.toReversed()
    }
    expect(results.filter(({ outcome }) => outcome !== 'drawn')).toEqual([])
    expect(results).toHaveLength(diagrams.length * 2)
    expect(outside).toEqual([])
  },
  1_800_000,
)
