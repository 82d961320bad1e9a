import { expect, test } from 'vitest'
import { corpus } from '../support/data.ts'
import { fence, repeatedIds, settled, switchTo, toHtml, visit } from './site.ts'

const PER_PAGE = 33
const diagrams = corpus('wild.jsonl')
const pages = Array.from({ length: Math.ceil(diagrams.length / PER_PAGE) }, (_, index) => index * PER_PAGE)

test.skipIf(diagrams.length === 0).each(pages.length > 0 ? pages : [0])(
  'draws and describes the real diagrams from number %i in both modes, with no network',
  async (start) => {
    const chosen = diagrams.slice(start, start + PER_PAGE)
    const { page, outside } = await visit(await toHtml(chosen.map(({ source }) => fence(source)).join('')))
    await settled(page, 'light', 280_000)
    for (const mode of ['light', 'dark']) {
      await switchTo(page, mode, 280_000)
      const faults = await page.$$eval('figure', (figures) =>
        figures.map((figure) => {
          const svg = figure.querySelector('.mermaid-press-view>svg')
          if (!svg) return figure.textContent.slice(0, 200)
          const { width, height } = svg.getBoundingClientRect()
          if (width < 10 || height < 10) return 'no size'
          return svg.getAttribute('aria-label') && svg.querySelector('desc')?.textContent ? 'drawn' : 'not described'
        }),
      )
      expect(chosen.map(({ id }, index) => `${id}: ${faults[index]}`)).toEqual(chosen.map(({ id }) => `${id}: drawn`))
      expect(await repeatedIds(page)).toEqual([])
    }
    expect(outside).toEqual([])
  },
  600_000,
)
