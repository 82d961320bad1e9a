// The headless page against Chromium, one measurement at a time.
import { afterAll, expect, test } from 'vitest'
import { page as headlessPage } from '../../packages/mermaid12/test/page.ts'
import { launchBrowser } from '../support/browser.ts'

const browser = await launchBrowser({ isFull: true })
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
afterAll(() => browser.close())

function measure(element) {
  const isSvg = element.namespaceURI.endsWith('svg')
  const { x, y, width, height } = isSvg ? element.getBBox() : element.getBoundingClientRect()
  return isSvg ? [x, y, width, height] : [width, height]
}

const label = (html, css = 'display:table-cell;white-space:nowrap') =>
  `<foreignObject width="900" height="900"><div id="it" style="line-height:1.5;${css}">${html}</div></foreignObject>`
const wrapped = (html) => label(html, 'display:table;white-space:break-spaces;width:120px')

test.each([
  '<path id="it" d="M10 10C60 -40 90 90 20 50Q0 0 5 5a30 20 15 1 1 40 3"/>',
  '<g id="it"><rect width="0" height="900"/><g transform="rotate(30 5 5) scale(2)"><circle r="9"/></g><line x2="90"/></g>',
  '<g id="it"><polygon points="0,0 9,4 3,20" transform="translate(NaN,3)"/><rect y="50" width="5" height="5" display="none"/></g>',
  '<text id="it" x="50" y="9" text-anchor="middle" dominant-baseline="central">Typography AV</text>',
  '<text id="it" font-size="13.6"><tspan x="0" dy="1em">  one </tspan><tspan x="9" dy="1.2em" font-weight="bold">two</tspan></text>',
  '<text id="it">データ 用户 AB ★ 🚀</text>',
  '<text id="it" font-family="Georgia" font-style="italic" letter-spacing="2">Waves</text>',
  label('Plain <b>bold</b> <i>italic</i> <code>code</code>'),
  label('H<sub>2</sub>O<br>x<sup>2</sup><br><br>end<br>'),
  label('<ul><li>one</li><li>two<ol><li>three</li></ol></li></ul><hr><p>after</p>'),
  label('<span style="padding:2px 6px;border:1px solid;margin-left:3px;font-size:24px">big</span> small'),
  label('<table><tr><td colspan="2">a wide heading cell</td></tr><tr><td>a</td><td>b<br>c</td></tr></table>'),
  label('<div style="display:flex;gap:8px"><span>left</span><b>right</b></div>'),
  label('<img width="30" height="40"> caption'),
  label('مرحبا بالعالم السلام'),
  label('🚀 ship 日本語', 'display:table-cell;line-height:normal'),
  wrapped('Several words that wrap over a few short lines'),
  wrapped('an_unbreakable_word_wider_than_the_box then more'),
  wrapped('「引用」（括弧）、そして句読点。ショートカットキー'),
  label('breakthiswordwhereveritmustbebroken', 'width:80px;overflow-wrap:break-word'),
])('measures %s', async (content) => {
  const markup = `<svg width="900" height="900" style="font:16px Arial">${content}</svg>`
  await page.setContent(`<!doctype html>${markup}`)
  const expected = await page.$eval('#it', measure)
  const actual = measure(headlessPage(markup).getElementById('it'))
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, 0)))
})
