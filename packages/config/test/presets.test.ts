import { createRequire } from 'node:module'
import { BACKDROPS } from '@mermaid-press/figure'
import { afterAll, expect, test } from 'vitest'
import { launchBrowser, openPage } from '../../../test/support/browser.ts'
import { MERMAID_THEMES, PRESET_NAMES, resolveOptions } from '../src/index.ts'
import { THEMED_TYPES } from '../src/themes/mermaid.ts'
import { DIAGRAMS } from './fixtures/diagrams.ts'

const browser = await launchBrowser()
afterAll(() => browser.close())
const { page } = await openPage(browser)
await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mermaid12/dist/mermaid.min.js') })

const initialized = (config) =>
  page.evaluate(
    (config) => {
      mermaid.initialize(config)
      return mermaid.mermaidAPI.getConfig()
    },
    { ...config, ...config.onlyIn12 },
  )

function luminance(hex) {
  const [red, green, blue] = [1, 3, 5]
    .map((start) => Number.parseInt(hex.slice(start, start + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
}
const contrast = (a, b) => Math.max(luminance(a), luminance(b)) / Math.min(luminance(a), luminance(b))

const numbered = (count, pair) => Array.from({ length: count }, (_, index) => pair(index))
const TEXT_ON_FILL = [
  'textColor page',
  'textColor edgeLabelBackground',
  'nodeTextColor mainBkg',
  'primaryTextColor primaryColor',
  'titleColor clusterBkg',
  'actorTextColor actorBkg',
  'signalTextColor page',
  'sequenceNumberColor signalColor',
  'noteTextColor noteBkgColor',
  'stateLabelColor stateBkg',
  'textColor rowOdd',
  'textColor rowEven',
  'taskTextColor taskBkgColor',
  'taskTextColor critBkgColor',
  'taskTextDarkColor activeTaskBkgColor',
  'taskTextDarkColor doneTaskBkgColor',
  'commitLabelColor commitLabelBackground',
  'tagLabelColor tagLabelBackground',
  ...numbered(12, (index) => `cScaleLabel${index} cScale${index}`),
  ...numbered(12, (index) => `pieSectionTextColor pie${index + 1}`),
  ...numbered(8, (index) => `gitBranchLabel${index} git${index}`),
]
const LINE_ON_FILL = [
  'lineColor page',
  'nodeBorder page',
  'lineColor clusterBkg',
  ...numbered(8, (i) => `git${i} page`),
]

// The colours of `site` are not known before a page shows them, so test/build/site-theme.test.ts measures those.
const FIXED_PRESETS = PRESET_NAMES.filter((name) => name !== 'site')

test.each(FIXED_PRESETS)('%s has text at 4.5:1 and lines at 3:1 in both modes', async (theme) => {
  for (const mode of ['light', 'dark']) {
    const { themeVariables } = await initialized(resolveOptions({ theme }).mermaid[mode])
    const colors = { ...themeVariables, page: BACKDROPS[mode] }
    const below = (least, pairs) =>
      pairs.filter((pair) => !(contrast(...pair.split(' ').map((name) => colors[name])) >= least))
    expect([...below(4.5, TEXT_ON_FILL), ...below(3, LINE_ON_FILL)], mode).toEqual([])
  }
})

// Presets differ only in colours and look: one of each look stands for the rest.
test.each(['matter', 'sketch'])('%s lays out alike in both modes', { timeout: 180_000 }, async (theme) => {
  const geometry = async (mode) => {
    await initialized(resolveOptions({ theme }).mermaid[mode])
    return page.evaluate(async (sources) => {
      const shapes = []
      for (const source of sources) {
        const { svg } = await mermaid.render('diagram', source)
        for (const element of new DOMParser().parseFromString(svg, 'text/html').querySelectorAll('svg, svg *')) {
          const names = ['viewBox', 'transform', 'x', 'y', 'width', 'height', 'points']
          shapes.push([element.localName, ...names.map((name) => element.getAttribute(name))].join())
        }
      }
      return shapes
    }, Object.values(DIAGRAMS))
  }
  const light = await geometry('light')
  expect(light.length).toBeGreaterThan(500)
  expect(await geometry('dark')).toEqual(light)
})

test('matter is dark violet', () => {
  expect(resolveOptions({ theme: 'matter' }).mermaid.dark.themeVariables).toMatchObject({
    primaryColor: '#6643e2',
    primaryTextColor: '#F9FAFB',
    primaryBorderColor: '#9C85DF',
    lineColor: '#9C85DF',
    background: '#0F0923',
    mainBkg: '#1a1b26',
  })
})

test("our lists of themes and of types with a theme of their own are Mermaid 12's", async () => {
  const defaults = await page.evaluate(() => JSON.parse(JSON.stringify(mermaid.mermaidAPI.defaultConfig)))
  expect(
    Object.keys(defaults)
      .filter((key) => defaults[key]?.theme === 'redux-color')
      .sort(),
  ).toEqual(THEMED_TYPES.toSorted())
  for (const theme of MERMAID_THEMES.filter((name) => !/^(light|auto|classic.*)$/.test(name))) {
    expect((await initialized({ theme })).theme).toBe(theme)
  }
})
