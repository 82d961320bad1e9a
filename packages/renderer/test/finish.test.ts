import { gzipSync } from 'node:zlib'
import { parseDocument } from 'htmlparser2'
import { afterAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../test/support/browser.ts'
import { createRenderer } from '../src/index.ts'

const draw = (source, options = {}) => createRenderer({ cache: false, ...options }).render(source)
const FLOW = 'flowchart LR\n  a[Order] -->|paid| b[Ship]'

function elementsOf(node) {
  return (node.children ?? []).flatMap((child) => (child.name ? [child, ...elementsOf(child)] : []))
}
const parse = (svg) => elementsOf(parseDocument(svg, { xmlMode: true }))

describe.each([13, 12])('the allow-list under Mermaid %i', (mermaidVersion) => {
  const draw = (source, options = {}) => createRenderer({ cache: false, mermaidVersion, ...options }).render(source)
  const loose = { mermaid: { securityLevel: 'loose' } }

  test.each([
    `flowchart LR\n  a["<img src='x' width='9' height='9' onerror='alert(1)'><script>alert(1)</script>"]`,
    `flowchart LR\n  a["<a href='javascript:alert(1)'>a</a><iframe src='x'></iframe>"]`,
    'flowchart LR\n  a --> b\n  click a href "javascript:alert(1)"\n  click b href "data:text/html,alert(1)"',
    'sequenceDiagram\n  participant A\n  link A: Go @ javascript:alert(1)\n  A->>A: hi',
    'flowchart LR\n  a@{ img: "javascript:alert(1)", w: 9, h: 9 }',
  ])('lets nothing run from %s', async (source) => {
    const elements = parse((await draw(source, loose)).svg)
    expect(elements.filter(({ name }) => /script|iframe|foreignObject|use/.test(name))).toEqual([])
    const attributes = elements.flatMap(({ attribs }) => Object.entries(attribs))
    expect(
      attributes.filter(([name, value]) => /^on|^style$/.test(name) || /^(javascript|data:text)/.test(value)),
    ).toEqual([])
  })

  test('keeps a web link, and then is no plain image', async () => {
    const elements = parse((await draw('flowchart LR\n  a\n  click a href "https://example.com/?a=1&b=2"')).svg)
    expect(elements.find(({ name }) => name === 'a').attribs.href).toBe('https://example.com/?a=1&b=2')
    expect(elements[0].attribs.role).toBe('group')
  })

  test('has no CSS that fetches or reaches outside', async () => {
    const themeCSS =
      '@import "//x.test/a.css"; @font-face{font-family:x;src:url(//x.test/f)} body,:root,*{color:red} ' +
      'rect{fill:url(//x.test/b.svg#c);filter:drop-shadow(url(//x.test/d));mix-blend-mode:image-set("//x.test/e")} ' +
      'path{stroke:var(--a,url(//x.test/g));paint-order:"</style><script>"}'
    const { svg } = await draw(FLOW, { mermaid: { themeCSS } })
    expect(svg).not.toMatch(/x\.test|@import|@font-face|<script/)
    const [{ attribs }] = parse(svg)
    const selectors = svg.match(/<style>(.*)<\/style>/)[1].match(/[^{}]+(?={)/g)
    expect(
      selectors.filter(
        (selector) => !/^@(supports|media (screen|all)$)/.test(selector) && !selector.includes(attribs.id),
      ),
    ).toEqual([])
  })

  test("keeps a writer's text as text", async () => {
    const { svg } = await createRenderer({ cache: false }).render(
      'sequenceDiagram\n  A->>B: a < b & "c" #9829; \u0008',
      {
        alt: '"><x',
      },
    )
    expect(svg).toContain('a &lt; b &amp; &quot;c&quot; ♥')
    expect(svg).not.toContain('\u0008')
    expect(parse(svg)[0].attribs['aria-label']).toBe('"><x')
  })
})

test('holds no unused class or definition, and prefixes every id', async () => {
  const { svg } = await draw(`${FLOW}\n  classDef unused fill:#123456`)
  const elements = parse(svg)
  const used = new Set(elements.map(({ attribs }) => attribs.class).filter(Boolean))
  expect(new Set(svg.match(/(?<=\.)m\w{8}_\w+/g))).toEqual(used)
  const [id, ...others] = elements.map(({ attribs }) => attribs.id).filter(Boolean)
  for (const other of others) expect([other.startsWith(id), svg.split(other).length > 2]).toEqual([true, true])
  expect(gzipSync(svg).length).toBeLessThan(1500)
})

test('draws each label once for both modes', async () => {
  expect((await draw(FLOW)).svg.match(/>Order</g)).toHaveLength(1)
})

test('is named and described', async () => {
  const { svg } = await draw(FLOW)
  expect(svg).toMatch(/aria-label="Flowchart".*<desc[^>]*>Order to Ship: paid/)
  expect((await draw(`${FLOW}\n  accTitle: Mine\n  accDescr: My words`)).svg).toMatch(/aria-label="Mine".*>My words</)
})

describe.each([13, 12])('icons under Mermaid %i', (mermaidVersion) => {
  const draw = (source, options = {}) => createRenderer({ cache: false, mermaidVersion, ...options }).render(source)
  const iconPacks = [
    { prefix: 'own', width: 10, height: 10, icons: { dot: { body: '<circle cx="5" cy="5" r="4.25"/>' } } },
  ]

  test('are drawn from a pack', async () => {
    const { svg, warnings } = await draw('architecture-beta\n  service a(own:dot)[A]', { iconPacks })
    expect([svg.includes('r="4.25"'), warnings]).toEqual([true, []])
  })

  test('from Font Awesome are paths', async () => {
    const count = async (label) => (await draw(`flowchart LR\n  a[${label}]`)).svg.split('<path').length
    expect(await count('fa:fa-car Drive')).toBe((await count('Drive')) + 1)
  })

  test.each([
    ['logos:react', /"logos" is not there. Install @iconify-json\/logos/],
    ['own:square', /"own" has no icon "square"/],
  ])('get a warning when %s is missing', async (icon, warning) => {
    const { warnings } = await draw(`architecture-beta\n  service a(${icon})[A]`, { iconPacks })
    expect(warnings).toEqual([expect.stringMatching(warning)])
  })
})

test('says when it must guess the size of an image', async () => {
  const { warnings } = await draw(`flowchart LR\n  a["<img src='/logo.png'>"]`)
  expect(warnings).toEqual([expect.stringContaining('"/logo.png"')])
})

describe('in a browser', async () => {
  const browser = await launchBrowser()
  afterAll(() => browser.close())

  async function show(svg, attributes) {
    const page = await browser.newPage()
    await page.setContent(`<!doctype html><html ${attributes}><body style="background:#888">${svg}`)
    return page
  }
  /** The most that any channel of any pixel differs between two screenshots. */
  async function difference(...shots) {
    return (await show('', '')).evaluate(
      async (files) => {
        const [a, b] = await Promise.all(
          files.map(async (file) => {
            const image = await createImageBitmap(new Blob([Uint8Array.from(file)]))
            const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
            context.drawImage(image, 0, 0)
            return context.getImageData(0, 0, image.width, image.height).data
          }),
        )
        return a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0)
      },
      shots.map((shot) => [...shot]),
    )
  }

  test.each([
    ['another font size', { theme: 'dark', themeVariables: { fontSize: '24px' } }, 13],
    ['another stroke width', { theme: 'dark', themeCSS: '.node rect{stroke-width:6px!important}' }, 12],
  ])('shows one theme at a time when the dark one has %s', async (_name, dark, mermaidVersion) => {
    const shot = async (svg, attributes) => (await show(svg, attributes)).locator('svg').screenshot()
    const { svg } = await draw(FLOW, { mermaidVersion, theme: { light: 'default', dark } })
    const lightAlone = await draw(FLOW, { mermaidVersion, theme: { light: 'default', dark: 'dark' } })
    const marked = { light: await shot(svg, 'data-theme="light"'), dark: await shot(svg, 'data-theme="dark"') }
    expect(await difference(marked.light, marked.dark)).toBeGreaterThan(200)
    // A mask rounds colours by a step or two.
    expect(await difference(marked.light, await shot(lightAlone.svg, 'data-theme="light"'))).toBeLessThan(4)
    // With no switch on the page, its colour scheme decides.
    for (const mode of ['light', 'dark']) {
      expect(await difference(await shot(svg, `style="color-scheme:${mode}"`), marked[mode]), mode).toBeLessThan(4)
    }
  })
})
