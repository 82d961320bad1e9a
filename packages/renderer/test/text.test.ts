import { afterAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../test/support/browser.ts'
import { createRenderer } from '../src/index.ts'

const browser = await launchBrowser()
const page = await browser.newPage()
afterAll(() => browser.close())

/** How far from the left a part of a label is drawn. */
const leftOf = (part) =>
  page.$$eval(
    'text',
    (all, sought) => {
      const text = all.find(({ textContent }) => textContent.includes(sought))
      return text.getExtentOfChar(text.textContent.indexOf(sought)).x
    },
    part,
  )

describe.each([13, 12])('under Mermaid %i', (mermaidVersion) => {
  const draw = (source) => createRenderer({ cache: false, mermaidVersion }).render(source)

  test.each(['ltr', 'rtl'])('each label takes its direction from its own text on an %s page', async (direction) => {
    const { svg } = await draw('flowchart TB\n  A["שלח API עכשיו"] --> B["مرحبا بالعالم!"] --> C["Hello?"]')
    await page.setContent(`<html dir="${direction}">${svg}`)
    expect(await leftOf('שלח')).toBeGreaterThan(await leftOf('API'))
    expect(await leftOf('API')).toBeGreaterThan(await leftOf('עכשיו'))
    expect(await leftOf('!')).toBeLessThan(await leftOf('مرحبا'))
    expect(await leftOf('?')).toBeGreaterThan(await leftOf('Hello'))
  })

  test('a line that is set from the right stays in its place', async () => {
    const source = 'classDiagram\n  class Order {\n    שלח API עכשיו\n  }'
    const places = []
    for (const contrast of [true, false]) {
      await page.setContent((await createRenderer({ cache: false, mermaidVersion, contrast }).render(source)).svg)
      places.push((await page.locator('text', { hasText: 'API' }).boundingBox()).x)
    }
    expect(places[0]).toBeCloseTo(places[1], 0)
  })

  test.each(['/find?q=salt%26pepper', 'https://example.com/a%2Fb?c=%23d'])(
    'the link %s stays as typed',
    async (url) => {
      await page.setContent((await draw(`flowchart TB\n  A\n  click A "${url}"`)).svg)
      expect(await page.locator('a').getAttribute('href')).toBe(url)
    },
  )

  test('the description has the characters of the picture', async () => {
    await page.setContent((await draw('flowchart TB\n  A["Caf#eacute; #copy; 2024"] --> B')).svg)
    expect(await page.locator('desc').textContent()).toContain('Café © 2024')
  })
})
