import { diagramData } from '@mermaid-js/examples'
import { describe, expect, test } from 'vitest'
import { toOklch } from '../../packages/graphics/src/index.ts'
import { FLOW, fence, settled, toHtml, visit } from '../client/site.ts'
import { labelsOn, setVariables } from '../support/colors.ts'

const PAGE = '<style>html{background:#fff}html[data-theme=dark]{background:#1b1b1d}</style>'
const GRID = `<style>body{display:grid;grid-template-columns:repeat(3,600px);gap:8px}figure{margin:0!important}
  svg{max-height:520px}.mermaid-press-enlarge{display:none!important}</style>`
const MODES = ['light', 'dark']
const WHEEL = Array.from({ length: 12 }, (_, step) => `hsl(${step * 30} 100% ${[50, 25, 50, 70][step % 4]}%)`)
const ROUTES = [
  ['build', 13],
  ['build', 12],
  ['client', 13],
  ['client', 12],
]

async function open(markdown, options, mode = 'light', head = '') {
  const html = await toHtml(markdown, { onError: 'fail', cache: false, ...options })
  const tab = await visit(html, {
    head: PAGE + head,
    html: `data-theme="${mode}"`,
    viewport: { width: 1840, height: 900 },
  })
  if (options.render === 'client') await settled(tab.page, mode)
  return tab
}

const near = (color) => [...color.map((channel) => expect.toSatisfy((value) => Math.abs(value - channel) <= 3)), 1]
const hueOf = (color) => (toOklch(color).hue * 180) / Math.PI
const hueDistance = (a, b) => Math.abs(((hueOf(a) - hueOf(b) + 540) % 360) - 180)
const labelled = async (page, text) => (await labelsOn(page)).find((label) => label.text === text)

describe.each([13, 12])('the gallery under Mermaid %s', (mermaidVersion) => {
  test.each(MODES)('has labels at 4.5:1 with every accent, in %s mode', { timeout: 400_000 }, async (mode) => {
    const markdown = diagramData.map(({ examples }) => fence(examples[0].code)).join('')
    const { page } = await open(markdown, { render: 'build', theme: 'site', fit: false, mermaidVersion }, mode, GRID)
    expect(await page.locator('.mermaid-press-view>svg').count()).toBe(diagramData.length)
    // Mermaid 12 gets the same colours, so the accents that differ most are enough for it.
    for (const accent of [...(mermaidVersion === 13 ? WHEEL : ['yellow', 'navy']), 'black', 'white']) {
      await setVariables(page, { '--mermaid-press-accent': accent })
      const labels = (await labelsOn(page)).filter(({ ink }) => ink[3] > 0)
      expect(labels.length).toBeGreaterThan(400)
      const weak = labels.filter(({ ratio }) => !(ratio >= 4.5))
      expect(
        weak.map(({ figure, text, ratio }) => `${figure}: ${text}: ${ratio.toFixed(2)}`),
        accent,
      ).toEqual([])
    }
  })
})

describe.each(ROUTES)('on the %s route with Mermaid %s', (render, mermaidVersion) => {
  const options = { render, mermaidVersion }

  test.each(MODES)('`site` follows the accent, the background and the text in %s mode', async (mode) => {
    const { page, errors } = await open(fence(FLOW), { ...options, theme: 'site' }, mode)
    for (const accent of [
      [220, 30, 30],
      [0, 140, 70],
    ]) {
      await setVariables(page, { '--mermaid-press-accent': `rgb(${accent})` })
      const { ground, ratio } = await labelled(page, 'Write')
      expect(hueDistance(ground, [...accent, 1])).toBeLessThan(25)
      expect(ratio).toBeGreaterThan(7)
    }
    const [background, text] =
      mode === 'dark'
        ? [
            [0, 0, 70],
            [255, 235, 200],
          ]
        : [
            [255, 240, 170],
            [60, 10, 0],
          ]
    const before = await labelled(page, 'Write')
    await setVariables(page, {
      '--mermaid-press-background': `rgb(${background})`,
      '--mermaid-press-text': `rgb(${text})`,
    })
    const after = await labelled(page, 'Write')
    expect(after.ink).toEqual(near(text))
    expect(Math.abs(after.ground[2] - before.ground[2])).toBeGreaterThan(30)
    expect(errors).toEqual([])
  })

  test.each(MODES)('a variable follows the page, and the label on it stays readable, in %s mode', async (mode) => {
    const markdown =
      fence(`${FLOW} --> C[Third] --> D["style D fill:var(--brand)"]
        classDef brand fill:var(--brand),stroke:var(--edge, #c00),color:#fff
        class A brand
        style B fill:hsl(var(--triple))
        style C fill:color-mix(in srgb, var(--brand, teal) 100%, red)`) +
      fence(
        '---\nconfig:\n  theme: base\n  themeVariables:\n    primaryColor: var(--brand)\n---\nflowchart LR\n  Own',
      ) +
      fence('sequenceDiagram\n  rect var(--brand)\n  A->>B: Asked\n  end\n  Note over A: Noted')
    const theme = { themeVariables: { noteBkgColor: 'var(--brand)' } }
    const { page, errors, warnings } = await open(markdown, { ...options, theme }, mode)
    expect((await labelled(page, 'Third')).ground).toEqual(near([0, 128, 128]))
    for (const [brand, triple] of [
      [[255, 214, 10], '50 100% 52%'],
      [[0, 0, 128], '240 100% 25%'],
    ]) {
      await setVariables(page, { '--brand': `rgb(${brand})`, '--triple': triple })
      const labels = await labelsOn(page)
      for (const text of ['Write', 'Publish', 'Third', 'Own', 'Asked', 'Noted']) {
        const { ground, ratio } = labels.find((label) => label.text === text)
        expect([text, ground, ratio > 7]).toEqual([text, near(brand), true])
      }
      expect(labels.map(({ text }) => text).join(' ')).toMatch(/fill:var\(--\s?brand\)/)
    }
    expect([errors, warnings]).toEqual([[], []])
  })

  test('modern colours are read', async () => {
    const source = `${FLOW}\n  style A fill:oklch(86.64% .2948 142.5)\n  style B fill:light-dark(#ff0, #00f)`
    const { page } = await open(fence(source), options)
    expect((await labelled(page, 'Write')).ground).toEqual(near([0, 255, 0]))
    expect((await labelled(page, 'Publish')).ground).toEqual(near([255, 255, 0]))
  })
})

test.each([
  ['Starlight', '--sl-color-accent --sl-color-bg --sl-color-text'],
  ['Docusaurus', '--ifm-color-primary --ifm-background-color --ifm-font-color-base'],
  ['VitePress', '--vp-c-brand-1 --vp-c-bg --vp-c-text-1'],
  ['Material for MkDocs', '--md-primary-fg-color --md-default-bg-color --md-default-fg-color'],
  ['Fumadocs', '--color-fd-primary --color-fd-background --color-fd-foreground'],
])('`site` reads the variables of %s, unless ours are set', async (_, names) => {
  const lookWith = async (...layers) => {
    const { page } = await open(fence(FLOW), { render: 'build', theme: 'site' })
    for (const [names, colors] of layers)
      await setVariables(page, Object.fromEntries(names.split(' ').map((name, at) => [name, colors[at]])))
    const { ink, ground } = await labelled(page, 'Write')
    return { ink, ground }
  }
  const [ours, colors] = [
    '--mermaid-press-accent --mermaid-press-background --mermaid-press-text',
    ['#d00', '#ffc', '#030'],
  ]
  const wanted = await lookWith([ours, colors])
  expect(wanted.ink).toEqual(near([0, 51, 0]))
  expect(await lookWith([names, colors])).toEqual(wanted)
  expect(await lookWith([names, ['blue', 'cyan', 'navy']], [ours, colors])).toEqual(wanted)
})

test('with no variables, a page shows what paper does, and a transparent background counts as none', async () => {
  const { page } = await open(fence(FLOW), { render: 'build', theme: 'site' })
  await setVariables(page, { '--ifm-background-color': 'transparent' })
  const onScreen = await labelled(page, 'Write')
  await page.emulateMedia({ media: 'print' })
  const { ink, ground } = await labelled(page, 'Write')
  expect(onScreen).toMatchObject({ ink: near(ink.slice(0, 3)), ground: near(ground.slice(0, 3)) })
})

test.each(MODES)('the slices of a pie stay distinct in %s mode, also with a grey accent', async (mode) => {
  const shares = [30, 22, 17, 13, 10, 8]
  const source = `pie\n${shares.map((share) => `  "Part ${share}": ${share}`).join('\n')}`
  const { page } = await open(fence(source), { render: 'build', theme: 'site' }, mode)
  for (const accent of ['yellow', 'navy', 'black']) {
    await setVariables(page, { '--mermaid-press-accent': accent })
    const fills = (await labelsOn(page)).filter(({ text }) => text.endsWith('%')).map(({ ground }) => ground)
    const distances = fills.flatMap((a, at) => fills.slice(at + 1).map((b) => Math.hypot(...a.map((v, i) => v - b[i]))))
    expect(distances).toHaveLength(15)
    expect(Math.min(...distances), accent).toBeGreaterThan(24)
  }
})
