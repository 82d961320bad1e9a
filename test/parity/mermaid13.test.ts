// The finished SVG against Mermaid 13's own, both shown in Chromium. This is the gate for a new version of Mermaid.
import { diagramData } from '@mermaid-js/examples'
import { createMermaid } from 'mermaid'
import { afterAll, expect, it, vi } from 'vitest'
import { BACKDROPS } from '../../packages/figure/src/index.ts'
import { createRenderer } from '../../src/index.ts'
import { launchBrowser, openPage } from '../support/browser.ts'
import { worstSquare } from './likeness.ts'

const MOST_PIXELS = 20
const NOW = Date.parse('2030-01-01T00:00:00Z')
vi.stubEnv('SOURCE_DATE_EPOCH', String(NOW / 1000))
vi.stubEnv('TZ', 'UTC')

const examples = diagramData.flatMap(({ name, examples }) =>
  examples.map(({ title, code }) => [`${name}: ${title}`, code]),
)
const OTHERS = [
  ['ZenUML', 'zenuml\n  title Orders\n  @Actor Buyer\n  Buyer->Shop.order() { return receipt }'],
  [
    'styled text',
    'flowchart LR\n  a["<b>Bold</b> x<sup>2</sup> H<sub>2</sub>O <u>under</u>"] -.-> b["`*it* two  spaces`"]',
  ],
  [
    'styled shapes',
    'flowchart LR\n  a --> b\n  style a fill:#f004,stroke-dasharray:4 2\n  style b opacity:.5,font-size:22px',
  ],
]

// Better contrast and Markdown in plain labels are differences that we mean.
const renderer = createRenderer({
  cache: false,
  contrast: false,
  mermaidVersion: 13,
  mermaid: { markdownAlwaysOn: false },
})
const mermaid = createMermaid()
const browser = await launchBrowser({ isFull: true })
const { page } = await openPage(browser)
await page.setContent('<!doctype html><body></body>')
afterAll(() => browser.close())

async function reference(source, mode) {
  const config = { fontFamily: 'Arial', theme: mode === 'dark' ? 'dark' : 'default' }
  // The engine's own id, from which Cynefin diagrams take their seed.
  return (await mermaid.render('diagram', source, { config, now: NOW })).svg
}

const compare = (theirs, ours, mode) => page.evaluate(worstSquare, [theirs, ours, mode, BACKDROPS[mode]])

it.each([...examples, ...OTHERS])('%s', async (_name, written) => {
  // Plain Mermaid has no icons and guesses the width of emoji, and it has no backdrop for a diagram's own theme.
  // It also underlines a ticket's link in black, whatever the mode.
  const source = written.replace(/ticketBaseUrl:.*|fa:fa-[\w-]+ ?|^\s*::icon\(.*\)$|\p{Emoji_Presentation}/gmu, '')
  const { svg, width, height } = await renderer.render(source)
  for (const mode of /theme['"]?:/.test(source) ? ['light'] : ['light', 'dark']) {
    const { size, pixels, where } = await compare(await reference(source, mode), svg, mode)
    expect(Math.abs(width - size.width), `width, ${mode}`).toBeLessThanOrEqual(1)
    expect(Math.abs(height - size.height), `height, ${mode}`).toBeLessThanOrEqual(1)
    expect(pixels, `square ${where}, ${mode}`).toBeLessThanOrEqual(MOST_PIXELS)
  }
})

it('would notice a moved label, a lost arrowhead and the wrong mode', async () => {
  const source = 'flowchart LR\n  a[First] --> b[Second]'
  const [theirs, { svg }] = [await reference(source, 'light'), await renderer.render(source)]
  for (const spoiled of [svg.replace('<text', '<text dy="4"'), svg.replace(/<path [^>]*z"\/>/, '')]) {
    expect((await compare(theirs, spoiled, 'light')).pixels).toBeGreaterThan(MOST_PIXELS)
  }
  expect((await compare(theirs, svg, 'dark')).pixels).toBeGreaterThan(MOST_PIXELS)
})
