// Shows figures in Chromium, and holds them against the checks of docs/fit.md.
import { BACKDROPS, ENLARGE_CLASS, onlyClass } from '../../packages/figure/src/index.ts'
import { readDrawings } from './labels.ts'
import { faultInColumn, faultInWords } from './layout-checks.ts'
import { faultInContrast, faultInGlare, faultInLines } from './pixel-checks.ts'
import { screenshotsOf } from './screenshots.ts'

export const CHECKS = ['Column', 'Phone', 'Intact', 'Clear', 'Contrast', 'Calm']

const COLUMN = { left: 280, width: 720, smallestText: 10 }
const PHONE = { left: 16, width: 358, smallestText: 9 }
/** Wide enough to show most drawings at their own size, at which a thin line still fills its pixels. */
const SHEET = { left: 0, width: 1600 }
const SIDE_BY_SIDE = `
  body { display: flex; flex-wrap: wrap; align-items: start; gap: 4px }
  section, section :has(svg):not(svg, svg *) { display: contents !important }
  section svg:not(svg svg) { display: block !important; margin: 0 !important; flex: none }
  .${ENLARGE_CLASS}, figcaption { display: none !important }
  * { animation: none !important }`

const otherThan = (mode) => `.${onlyClass(mode === 'dark' ? 'light' : 'dark')}`

async function show(page, sections, { left, width }, mode, css = '') {
  await page.setViewportSize({ width: width + 2 * left, height: 800 })
  await page.setContent(`<!doctype html><html lang="en" data-theme="${mode}" style="color-scheme:${mode}">
    <style>${css}</style><body style="margin:0 ${left}px;background:${BACKDROPS[mode]}">
    ${sections.map((html) => `<section>${html}</section>`).join('')}`)
  return page.evaluate(readDrawings, otherThan(mode))
}

/**
 * For each figure, what is wrong with it, by the name of the check. A figure has its `html`, its `source` and `type`,
 * and the `original` SVG in Mermaid's own layout.
 */
export async function inspectFigures(page, figures) {
  const htmls = figures.map(({ html }) => html)
  const svgs = figures.map(({ original }) => original)
  const originals = await show(page, svgs, COLUMN, 'light')
  const inColumn = await show(page, htmls, COLUMN, 'light')
  const onPhone = await show(page, htmls, PHONE, 'light')
  const inDark = await show(page, htmls, SHEET, 'dark', SIDE_BY_SIDE)
  const screenshots = await screenshotsOf(page)

  return figures.map(({ source, type }, at) => {
    const [[wide], [narrow], [drawing]] = [inColumn[at], onPhone[at], originals[at]]
    if (!wide || !narrow) return Object.fromEntries(CHECKS.map((check) => [check, 'No drawing is shown.']))
    const original = { source, type, drawing }
    const inAnyDrawing = (check) => inDark[at].map((each) => check(each, screenshots)).find(Boolean)
    return {
      Column: faultInColumn(wide, COLUMN),
      Phone: faultInColumn(narrow, PHONE),
      Intact: faultInWords(wide, original) ?? faultInWords(narrow, original),
      Clear: inAnyDrawing(faultInLines),
      Contrast: inAnyDrawing(faultInContrast),
      Calm: inAnyDrawing(faultInGlare),
    }
  })
}
