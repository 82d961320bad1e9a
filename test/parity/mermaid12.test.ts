// The headless engine against Mermaid 12 in Chromium.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { diagramData } from '@mermaid-js/examples'
import { afterAll, describe, expect, it } from 'vitest'
import { resolveOptions } from '../../packages/config/src/index.ts'
import { BACKDROPS } from '../../packages/figure/src/index.ts'
import { createRenderer } from '../../src/index.ts'
import { launchBrowser, openPage } from '../support/browser.ts'
import { worstSquare } from './likeness.ts'

const MOST_PIXELS = 20
const FIXTURES = new URL('fixtures/', import.meta.url)

const examples = diagramData.flatMap(({ name, examples }) =>
  examples.map(({ title, code }) => [`${name}: ${title}`, code]),
)
const fixtures = readdirSync(FIXTURES).map((name) => [name, readFileSync(new URL(name, FIXTURES), 'utf8')])
const variants = ['elk', 'dagre'].flatMap((layout) =>
  ['classic', 'neo', 'handDrawn'].flatMap((look) =>
    [
      'flowchart TD\n  subgraph s [Group]\n  a(Round) --> b{Choice}\n  end\n  b -->|yes| c[(Store)]\n  b --o d[/Lean/]',
      'stateDiagram-v2\n  [*] --> Idle\n  Idle --> Busy: work\n  Busy --> [*]',
    ].map((body) => [
      `${body.split(/\s/)[0]}, ${layout}, ${look}`,
      `---\nconfig: {layout: ${layout}, look: ${look}}\n---\n${body}`,
    ]),
  ),
)

// Better contrast is a difference that we mean. Icons are left out by giving Mermaid no pack either.
const renderer = createRenderer({ cache: false, contrast: false, mermaidVersion: 12 })
const { mermaid: configs } = resolveOptions({})
const browser = await launchBrowser({ isFull: true })
const { page } = await openPage(browser, { viewport: { width: 1280, height: 720 }, timezoneId: 'UTC' })
await page.setContent('<!doctype html><body></body>')
await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mermaid12/dist/mermaid.min.js') })
afterAll(() => browser.close())

function drawInChromium(source, mode) {
  return page.evaluate(
    async ([text, config]) => {
      // The engine's own random numbers, for Git graphs and sketched shapes.
      let seed = 1
      Math.random = () => {
        seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
        return seed / 2 ** 32
      }
      mermaid.initialize({ startOnLoad: false, fontFamily: 'Arial', handDrawnSeed: 1, ...config })
      // The engine's own id, from which Cynefin diagrams take their seed.
      return (await mermaid.render('diagram', text)).svg
    },
    [source, { ...configs.shared, ...configs[mode], ...configs[mode].onlyIn12 }],
  )
}

const compare = (reference, ours, mode) => page.evaluate(worstSquare, [reference, ours, mode, BACKDROPS[mode]])

describe.each([
  ['official examples', examples],
  ['fixtures', fixtures],
  ['layouts and looks', variants],
])('%s', (_group, diagrams) => {
  it.each(diagrams)('%s', async (_name, written) => {
    // Plain Mermaid has no Font Awesome, and no backdrop for a diagram's own theme.
    const source = written.replace(/fa:fa-[\w-]+ ?/g, '')
    const { svg, width, height } = await renderer.render(source)
    for (const mode of /theme['"]?:/.test(source) ? ['light'] : ['light', 'dark']) {
      const reference = await drawInChromium(source, mode)
      expect(reference).toContain('viewBox')
      const { size, pixels, where } = await compare(reference, svg, mode)
      expect(Math.abs(width - size.width), `width, ${mode}`).toBeLessThanOrEqual(1)
      expect(Math.abs(height - size.height), `height, ${mode}`).toBeLessThanOrEqual(1)
      expect(pixels, `square ${where}, ${mode}`).toBeLessThanOrEqual(MOST_PIXELS)
    }
  })
})

it('would notice a moved label, a lost arrowhead and the wrong mode', async () => {
  const source = 'flowchart LR\n  a[First] --> b[Second]'
  const [reference, { svg }] = [await drawInChromium(source, 'light'), await renderer.render(source)]
  for (const spoiled of [svg.replace('<text', '<text dy="4"'), svg.replace(/marker-end:[^;}]*/g, '')]) {
    expect((await compare(reference, spoiled, 'light')).pixels).toBeGreaterThan(MOST_PIXELS)
  }
  expect((await compare(reference, svg, 'dark')).pixels).toBeGreaterThan(MOST_PIXELS)
})
