import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { diagramData } from '@mermaid-js/examples'
import { imageSize } from 'image-size'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { worstSquare } from '../../../test/parity/likeness.ts'
import { launchBrowser } from '../../../test/support/browser.ts'
import { createRenderer } from '../../renderer/src/index.ts'
import { convert, TooLargeError } from '../src/index.ts'

const renderer = createRenderer({ cache: false })
const poppler = (tool: string, pdf: Uint8Array, ...words: string[]) =>
  execFileSync(tool, words, { input: pdf, maxBuffer: 1e8 })
const textOf = (pdf: Uint8Array) => String(poppler('pdftotext', pdf, '-', '-'))

let browser: Browser
let page: Page
beforeAll(async () => {
  browser = await launchBrowser()
  page = await browser.newPage()
})
afterAll(() => browser.close())

/** The most pixels, in a square of 16 by 16, by which the PNG and the PDF differ from the SVG in Chromium. */
async function differences({ svg, width, height }, options = {}, converted = svg) {
  const png = await convert(converted, 'png', { ...options, scale: 2 })
  const pdf = await convert(converted, 'pdf', options)
  const printed = poppler('pdftocairo', pdf.bytes, '-png', '-singlefile', '-r', '192', '-', '-')
  // All three are painted at twice their size, so that no bitmap is resampled.
  const framed = (content: string) => `<svg viewBox="0 0 ${2 * width} ${2 * height}">${content}</svg>`
  const compare = async (bytes: Uint8Array) => {
    const size = imageSize(bytes)
    const image = `<image width="${size.width}" height="${size.height}" href="data:image/png;base64,${Buffer.from(bytes).toString('base64')}"/>`
    const pair = [framed(`<g transform="scale(2)">${svg}</g>`), framed(image)]
    return (await page.evaluate(worstSquare, [...pair, 'light', '#fff'])).pixels
  }
  return {
    png: await compare(png.bytes),
    pdf: await compare(printed),
    warnings: [...png.warnings, ...pdf.warnings],
  }
}

const MOST_PIXELS = 6
const SAMPLE = [
  'flowchart-v2',
  'sequence',
  'classDiagram',
  'er',
  'timeline',
  'pie',
  'sankey',
  'architecture',
  'gitGraph',
]
const PICTURE = `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle cx="4" cy="4" r="4" fill="teal"/></svg>')}`

test.each([
  ...diagramData.filter(({ id }) => SAMPLE.includes(id)).map(({ id, examples }) => [id, examples[0].code]),
  ['CJK and emoji', 'flowchart LR\n  A["日本語 한국어"] --> B["Go 🚀 👩‍💻 ★"]'],
  ['text that runs both ways', 'flowchart LR\n  A["مرحبا (123) بالعالم abc"]'],
  ['labels that are written from the right', 'flowchart TB\n  A["مرحبا API بالعالم!"]'],
  ['gaps in lines', 'sequenceDiagram\n  participant A\n  participant B\n  A->>C: Across the middle'],
  [
    'styled text',
    'flowchart LR\n  A["<b>Bold</b> <i>it</i> H<sub>2</sub>O"] -.-> B[Serif]\n  style B font-family:serif,fill:#f004',
  ],
  ['numbered arrows, both ways', 'sequenceDiagram\n  autonumber\n  A<<->>B: Both\n  B<<-->>A: Back'],
  ['math', 'flowchart LR\n  A["$$\\sqrt{x^2}+\\frac{1}{2}$$"] --> B'],
  ['ZenUML', 'zenuml\n  @Actor A\n  A->B.get() { return x }'],
  ['markers, which only Mermaid 12 has', '---\nconfig: {layout: elk}\n---\nflowchart LR\n  A -->|go| B'],
  // Mermaid 13 takes no SVG image, and this layout has 12 draw.
  [
    'an SVG image',
    `---\nconfig: {layout: elk}\n---\nflowchart LR\n  A@{ img: "${PICTURE}", label: "Dot", w: 40, h: 40, constraint: "on" }`,
  ],
])('PNG and PDF look as the SVG does in Chromium: %s', async (_, source) => {
  const { png, pdf, warnings } = await differences(await renderer.render(source))
  expect(warnings).toEqual([])
  expect(Math.max(png, pdf), `PNG ${png}, PDF ${pdf}`).toBeLessThanOrEqual(MOST_PIXELS)
})

test('the comparison sees a changed word and a lost arrowhead', async () => {
  const drawn = await renderer.render('flowchart LR\n  Write --> Publish')
  for (const damaged of [drawn.svg.replace('>Write<', '>Wrote it<'), drawn.svg.replace(/<path [^>]*z"\/>/, '')]) {
    const { png, pdf } = await differences(drawn, {}, damaged)
    expect(Math.min(png, pdf)).toBeGreaterThan(MOST_PIXELS)
  }
})

test('a PDF is vector, with text that can be selected and links that can be followed', async () => {
  const { svg } = await renderer.render(
    'flowchart LR\n  A["Café & <b>office</b>"] --> B[日本語]\n  click A "https://example.com/a"',
  )
  const { bytes } = await convert(svg, 'pdf')
  expect(textOf(bytes)).toMatch(/Café & office\s+日本語/)
  expect(
    String(poppler('pdfimages', bytes, '-list', '-'))
      .trim()
      .split('\n')
      .slice(2),
  ).toEqual([])
  expect(String(poppler('pdfinfo', bytes, '-url', '-'))).toContain('https://example.com/a')
})

test.each(['png', 'pdf'] as const)(
  'with no fonts on the machine, a %s has the same bytes, or a warning',
  async (format) => {
    const { svg } = await renderer.render('flowchart LR\n  A["<b>Café</b> <i>Жук</i> <code>λ</code>"]')
    expect(await convert(svg, format, { fontFolders: [] })).toEqual(await convert(svg, format))
    const foreign = await renderer.render('flowchart LR\n  A["日 🚀"]')
    expect((await convert(foreign.svg, format, { fontFolders: [] })).warnings).toEqual([
      expect.stringContaining('No font has "日" (U+65E5), "🚀" (U+1F680).'),
    ])
  },
)

test.each([
  '@fontsource/inter/files/inter-latin-400-normal.woff2',
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
])('sets text in the site’s font, from %s', async (file) => {
  const font = { family: 'Inter', files: [path.resolve('node_modules', file)] }
  const drawn = await createRenderer({ cache: false, font }).render('flowchart LR\n  A[Rugged café grill]')
  const face = `@font-face{font-family:Inter;src:url(data:font/woff2;base64,${readFileSync(font.files[0], 'base64')})}`
  const reference = { ...drawn, svg: drawn.svg.replace('<style>', `$&${face}`) }
  const { png, pdf } = await differences(reference, { font }, drawn.svg)
  expect(Math.max(png, pdf), `PNG ${png}, PDF ${pdf}`).toBeLessThanOrEqual(MOST_PIXELS)
  expect(textOf((await convert(drawn.svg, 'pdf', { font })).bytes)).toContain('Rugged café grill')
})

test('names an image that is not in the diagram itself', async () => {
  const { svg } = await renderer.render('flowchart LR\n  A@{ img: "logo.png", w: 40, h: 40 }')
  expect((await convert(svg, 'pdf')).warnings).toEqual([expect.stringContaining('"logo.png" was left out')])
})

test('refuses a PNG that would not fit in memory', async () => {
  const { svg } = await renderer.render('flowchart LR\n  A --> B')
  await expect(convert(svg, 'png', { scale: 1000 })).rejects.toThrow(TooLargeError)
})
