// What a site's CSS and scripts can find in a drawing, on both routes and with both versions.
import { describe, expect, test } from 'vitest'
import { fence } from '../../packages/markdown/test/pipeline.ts'
import { mark, picture, ROUTES_AND_VERSIONS, show } from './site.ts'

const FLOW = `flowchart LR
  A[Write]:::urgent -->|then| B[Publish]
  B wire@--> my_node[Other]
  subgraph G [Group]
    C-1
  end
  my_node --> G
  class C-1 urgent
  class wire hot`
const STATE = 'stateDiagram-v2\n  [*] --> A\n  A:::urgent --> B: quit\n  B --> C\n  class C urgent'
const CLASSES = 'classDiagram\n  A <|-- B : is a\n  class A:::urgent\n  B "1" --> "*" C\n  cssClass "C" urgent'
const ER = 'erDiagram\n  A:::urgent ||--o{ B : has\n  B ||--|| C : is\n  class C urgent'
const SEQUENCE = 'sequenceDiagram\n  actor A\n  A->>B: Ask\n  B-->>A: Answer'
const USE_CASE = 'usecase-beta\n  actor A\n  A --> B'
const RED = 'rgb(255, 0, 0)'

/** For each drawing, the ids of the parts that have a shape in this colour. */
const paintedIn = (page, property, color) =>
  page.$$eval(
    '.mermaid-press-view>svg',
    (all, [property, color]) =>
      all.map((svg) => {
        const shapes = [...svg.querySelectorAll('rect,path')].filter(
          (each) => getComputedStyle(each)[property] === color,
        )
        return [...new Set(shapes.map((shape) => shape.closest('[data-id]')?.dataset.id))].sort()
      }),
    [property, color],
  )

describe.each(ROUTES_AND_VERSIONS)('%s', (_name, options) => {
  const drawn = (page, mode) =>
    page
      .locator(`body:not(:has(figure[data-mermaid-state]:not([data-mermaid-mode=${mode}]))) .mermaid-press-view>svg`)
      .last()
      .waitFor()

  async function showWith(css, sources, theme?) {
    const edit = (html) => `<style>${css}</style>${html}`
    const { page } = await show(
      sources.map((each) => fence(each)).join(''),
      { ...options, theme },
      {
        edit,
        viewport: { width: 900, height: 2400 },
      },
    )
    await expect.poll(() => page.locator('.mermaid-press-view>svg').count(), { timeout: 60_000 }).toBe(sources.length)
    return page
  }

  test('nodes have the ids that their author wrote, and links name their ends', async () => {
    const page = await showWith('', [FLOW, STATE, CLASSES, ER, SEQUENCE, USE_CASE])
    const found = await page.$$eval('.mermaid-press-view>svg', (all) =>
      all.map((svg) => ({
        ids: Array.from(svg.querySelectorAll('[data-id]'), ({ dataset }) => dataset.id),
        ends: Array.from(svg.querySelectorAll('[data-from]'), ({ dataset }) => `${dataset.from}>${dataset.to}`),
      })),
    )
    const having = (ids, ends) => ({ ids: expect.arrayContaining(ids), ends: expect.arrayContaining(ends) })
    expect(found).toEqual([
      having(['A', 'B', 'my_node', 'C-1', 'G', 'L_A_B_0', 'wire'], ['B>my_node', 'my_node>G']),
      having(['root_start', 'A', 'B', 'C', 'edge1'], ['root_start>A', 'A>B', 'B>C']),
      having(['A', 'B', 'C', 'id_A_B_1'], ['A>B', 'B>C']),
      having(['A', 'B', 'C', 'id_A_B_0'], ['A>B', 'B>C']),
      having(['A', 'B'], ['A>B', 'B>A']),
      having(['A', 'B'], ['A>B']),
    ])
  })

  test.each([undefined, 'site'])(
    'with theme %s, the site’s rule for an author’s class paints in both modes',
    async (theme) => {
      const css = `.urgent rect,.urgent path{fill:${RED}} .hot path,path.hot{stroke:${RED}}`
      const page = await showWith(css, [FLOW, STATE, CLASSES, ER], theme)
      for (const mode of ['light', 'dark']) {
        await mark(page, 'data-theme', mode)
        await drawn(page, mode)
        expect(await paintedIn(page, 'fill', RED), mode).toEqual([['A', 'C-1'], ...Array(3).fill(['A', 'C'])])
        expect(await paintedIn(page, 'stroke', RED), mode).toEqual([['wire'], [], [], []])
      }
    },
  )

  test('the page’s rules for .node, .label and plain elements change nothing, even in a node with a class', async () => {
    const sources = [`${FLOW}\n  classDef cool fill:#def\n  class B cool`, STATE, CLASSES, ER]
    const css = `.node,.label,.default,.cluster{opacity:.5;fill:red;color:red;padding:1em;transform:scale(2)}
      rect,path,text{fill:red;stroke:red;stroke-width:9px} main p,main span{margin:2em;font-size:30px;color:red}`
    const look = (page) =>
      page.$$eval('figure svg :is(g,rect,path,text,p)', (all) =>
        all.map((element) => {
          const { fill, stroke, strokeWidth, opacity, font, color } = getComputedStyle(element)
          const size = Math.round(element.getBoundingClientRect().width)
          return [element.localName, size, fill, stroke, strokeWidth, opacity, font, color].join()
        }),
      )
    const plain = await look(await showWith('', sources))
    expect(await look(await showWith(css, sources))).toEqual(plain)
  })

  test('a class that the site has no rule for changes no pixel', async () => {
    const source = 'flowchart LR\n  A[Write] --> B{Publish}'
    const plain = await picture(await showWith('', [source]))
    expect((await picture(await showWith('', [`${source}\n  class A,B urgent`]))) === plain).toBe(true)
  })
})

test.each([13, 12])(
  'an SVG built with Mermaid %i has no class but its own and its author’s',
  async (mermaidVersion) => {
    const { page } = await show(fence(FLOW), { mermaidVersion })
    const classes = await page.$eval('figure svg', (svg) =>
      [...svg.querySelectorAll('[class]')].flatMap(({ classList }) =>
        [...classList].filter((name) => !name.startsWith(svg.id)),
      ),
    )
    expect(new Set(classes)).toEqual(new Set(['urgent', 'hot']))
  },
)
