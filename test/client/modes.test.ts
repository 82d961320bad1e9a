import { describe, expect, test } from 'vitest'
import { contrastRatio } from '../../packages/figure/src/index.ts'
import { FLOW, fence, paints, SEQUENCE, settled, siteWith, switchTo, VERSIONS, visit } from './site.ts'

const modeOf = (page) => page.getAttribute('figure', 'data-mermaid-mode')
const ink = async (page) => (await paints(page, 'label'))[0]
const rgba = (color) => [
  ...color
    .match(/[\d.]+/g)
    .slice(0, 3)
    .map(Number),
  1,
]

describe.each(VERSIONS)('with mermaidVersion %s', (mermaidVersion) => {
  const { show, toHtml } = siteWith(mermaidVersion)

  test.each([
    ['light', 'dark'],
    ['dark', 'light'],
  ])('the system prefers %s, and the site’s switch to %s wins with no reload', async (system, chosen) => {
    const head = '<meta name="color-scheme" content="light dark">'
    const { page, requests, errors } = await show(fence(FLOW), {}, { colorScheme: system, head })
    expect(await modeOf(page)).toBe(system)
    const before = await ink(page)
    await switchTo(page, chosen)
    expect(await ink(page)).not.toBe(before)
    expect(requests.filter((url) => url === page.url())).toHaveLength(1)
    expect(errors).toEqual([])
  })

  test('follows each common switch and the page’s color-scheme, and stays light on a page with no dark mode', async () => {
    const { page } = await show(fence(FLOW), {}, { colorScheme: 'dark' })
    expect(await modeOf(page)).toBe('light')
    for (const [selector, name, value] of [
      ['html', 'class', 'dark'],
      ['body', 'data-md-color-scheme', 'slate'],
      ['html', 'data-bs-theme', 'dark'],
      ['html', 'style', 'color-scheme:dark'],
    ]) {
      await page.$eval(selector, (element, pair) => element.setAttribute(...pair), [name, value])
      await settled(page, 'dark')
      await page.$eval(selector, (element, name) => element.removeAttribute(name), name)
      await settled(page, 'light')
    }
    await page.addStyleTag({ content: ':root{color-scheme:light dark}' })
    await settled(page, 'dark')
    await page.emulateMedia({ colorScheme: 'light' })
    await settled(page, 'light')
  })

  test('follows a darkSelector that reads a checkbox', async () => {
    const { page } = await show(`<input type="checkbox">${fence(FLOW)}`, { darkSelector: 'body:has(:checked)' })
    expect(await modeOf(page)).toBe('light')
    await page.check('input')
    await settled(page, 'dark')
  })

  test('follows radio buttons that set color-scheme with no script', async () => {
    const head =
      '<style>:root{color-scheme:light dark}:root:has(#light:checked){color-scheme:light}:root:has(#dark:checked){color-scheme:dark}</style>'
    const radios = ['auto', 'light', 'dark'].map((id) => `<input type="radio" name="mode" id="${id}">`).join('')
    const { page } = await show(
      `<form>${radios}<input type="reset"></form>${fence(FLOW)}`,
      {},
      { head, colorScheme: 'dark' },
    )
    expect(await modeOf(page)).toBe('dark')
    await page.check('#light')
    await settled(page, 'light')
    await page.keyboard.press('ArrowRight')
    await settled(page, 'dark')
    await page.check('#light')
    await settled(page, 'light')
    await page.click('[type=reset]')
    await settled(page, 'dark')
  })

  test('shows the last of many fast flips, begun during the first draw, and never takes a drawing away', async () => {
    const { page, errors } = await visit(await toHtml(fence(FLOW) + fence(SEQUENCE)))
    const vanished = await page.evaluate(async () => {
      const drawn = new Set()
      let vanished = 0
      new MutationObserver(() => {
        for (const figure of document.querySelectorAll('figure')) {
          if (figure.querySelector('svg')) drawn.add(figure)
          else if (drawn.has(figure)) vanished++
        }
      }).observe(document.body, { subtree: true, childList: true })
      for (let flip = 0; flip < 400 && (flip < 30 || !document.querySelector('figure svg')); flip++) {
        document.documentElement.dataset.theme = flip % 2 ? 'light' : 'dark'
        await new Promise((resolve) => setTimeout(resolve, (flip % 5) * 30))
      }
      return vanished
    })
    await switchTo(page, 'dark')
    expect(vanished).toBe(0)
    expect(await page.locator('.mermaid-press-view>svg').count()).toBe(2)
    expect(contrastRatio(rgba(await ink(page)), [27, 27, 29, 1])).toBeGreaterThan(4.5)
    expect(errors).toEqual([])
  })

  test.each([{}, { htmlLabels: false }])(
    'keeps labels on pale fills readable in dark mode, unless contrast is off: %o',
    async (mermaid) => {
      // Mermaid 13 picks a readable colour by itself, unless the author names one.
      const markdown = fence(`${FLOW}\n  style A fill:#ffeeaa${mermaidVersion === 12 ? '' : ',color:#eeeeee'}`)
      const ratio = async (contrast) => {
        const { page } = await show(markdown, { contrast, mermaid }, { html: 'data-theme=dark' })
        return contrastRatio(rgba(await ink(page)), rgba((await paints(page))[0]))
      }
      expect(await ratio(true)).toBeGreaterThan(4.5)
      expect(await ratio(false)).toBeLessThan(3)
    },
  )

  test('a diagram’s own theme is readable in both modes, and passes nothing on', async () => {
    const markdown =
      fence(`%%{init: {"theme": "forest"}}%%\n${FLOW}`) + fence(`---\nconfig:\n  theme: dark\n---\n${FLOW}`)
    const { page } = await show(markdown + fence(FLOW), { theme: 'matter' })
    // A finished SVG holds its own backdrop, as a first shape that is as wide as the drawing.
    const backdrops = () =>
      page.$$eval('.mermaid-press-view', (all) =>
        all.map((view) => {
          const first = view.querySelector(':scope>svg>rect')
          const isBackdrop = first?.width.baseVal.value >= first?.ownerSVGElement.viewBox.baseVal.width - 1
          return isBackdrop ? getComputedStyle(first).fill : getComputedStyle(view).backgroundColor
        }),
      )
    const clear = 'rgba(0, 0, 0, 0)'
    const light = await paints(page)
    expect(new Set(light).size).toBe(3)
    expect(await backdrops()).toEqual([clear, 'rgb(27, 27, 29)', clear])
    await switchTo(page, 'dark')
    const [forest, ...others] = await paints(page)
    expect(contrastRatio(rgba(forest), [27, 27, 29, 1])).toBeLessThan(2.5)
    expect(others).toEqual([light[1], 'rgb(26, 27, 38)'])
    expect(await backdrops()).toEqual([clear, clear, clear])
  })

  test('a pale `rect` turns dark, a lifeline leaves a gap for a message, and Hebrew is set from the right', async () => {
    const source = 'sequenceDiagram\nparticipant A\nparticipant B\nrect rgb(240,248,255)\nA->>C: שלח API עכשיו\nend'
    const { page } = await show(fence(source), {}, { html: 'data-theme=dark' })
    const view = page.locator('.mermaid-press-view')
    await view.locator('text', { hasText: 'API' }).waitFor()
    const styles = await view.evaluate((each) =>
      [...each.querySelectorAll('rect,line,path')].map((shape) => {
        const { fill, clipPath } = getComputedStyle(shape)
        return { fill, clipPath, isWide: shape.localName === 'rect' && shape.getBBox().width > 300 }
      }),
    )
    const bands = styles.filter(({ isWide }) => isWide)
    expect(bands.map(({ fill }) => contrastRatio(rgba(fill), [27, 27, 29, 1]) < 2)).toEqual([true])
    expect(styles.filter(({ clipPath }) => clipPath !== 'none')).toHaveLength(1)
    const [first, last] = await view
      .locator('text', { hasText: 'API' })
      .evaluate((text) => [0, text.getNumberOfChars() - 1].map((at) => text.getExtentOfChar(at).x))
    expect(first).toBeGreaterThan(last)
  })

  test('runs carets again at a switch of the site’s own, and calls mermaid.callback for each diagram', async () => {
    const mermaid = {
      theme: 'base',
      themeVariables: { mainBkg: '^document.body.dataset.paint ?? "#ff0000"' },
      mermaid: { callback: '^onDrawn' },
    }
    const head = '<script>ids = []; function onDrawn(id) { ids.push(document.getElementById(id).tagName) }</script>'
    const { page } = await show(fence(FLOW) + fence(SEQUENCE), { mermaid }, { head })
    expect(await page.evaluate('ids')).toEqual(['svg', 'svg'])
    expect((await paints(page))[0]).toBe('rgb(255, 0, 0)')
    await page.evaluate(() => document.body.setAttribute('data-paint', '#00ff00'))
    await expect.poll(async () => (await paints(page))[0]).toBe('rgb(0, 255, 0)')
  })

  test('runs only the carets of the mode in force', async () => {
    const theme = { light: 'default', dark: { theme: 'dark', themeVariables: { mainBkg: '^absent' } } }
    const { page } = await show(fence(FLOW), { theme })
    expect(await page.getAttribute('figure', 'data-mermaid-state')).toBe('drawn')
    await switchTo(page, 'dark')
    expect(await page.innerText('.mermaid-press-error')).toContain('absent is not defined')
  })
})
