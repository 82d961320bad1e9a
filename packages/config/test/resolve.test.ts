import path from 'node:path'
import { BACKDROPS } from '@mermaid-press/figure'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { resolveOptions } from '../src/index.ts'

const CHOICE = "^(document.body.dataset.mode == 'night') ? 'dark' : 'light'\n"

describe('wrong options', () => {
  test.each([
    [{ rendre: 'auto' }, '`rendre` is not an option. Did you mean `render`?'],
    [{ dark_selector: '.a' }, 'Did you mean `darkSelector`?'],
    [{ mermaidConfig: {} }, 'Did you mean `mermaid`?'],
    [{ zzz: 1 }, 'The options here are render, engine'],
    [{ render: 'biuld' }, /`render` must be one of auto, build, client, not "biuld". Did you mean `build`/],
    [{ theme: 'forrest' }, 'Did you mean `forest`?'],
    [{ theme: { dark: { theme: 'mater' } } }, /`theme.dark.theme` .* Did you mean `matter`/],
    [{ theme: { ligth: 'forest' } }, '`theme.ligth` is not an option. Did you mean `light`?'],
    [{ mermaid: { flowchart: { theme: 'drak' } } }, /`mermaid.flowchart.theme` .* Did you mean `dark`/],
    [{ mermaid: { a: ['^b c'] } }, '`mermaid.a[0]` is not a JavaScript expression'],
    [{ mermaid: { callback() {} } }, '`mermaid.callback` is not plain data'],
    [{ mermaid: [] }, '`mermaid` must be an object, not a list.'],
    [{ viewer: 'yes' }, '`viewer` must be true or false, not "yes".'],
    [{ viewerLabels: { zoomin: 'Plus' } }, '`viewerLabels.zoomin` is not an option. Did you mean `zoomIn`?'],
    [{ viewerLabels: { de: { fit: '' } } }, '`viewerLabels.de.fit` must not be empty.'],
    [{ assets: { dir: 'a' } }, '`assets.url` is missing.'],
    [{ cache: true }, '`cache` must be a folder'],
    [{ client: { version: '1/../x' } }, '`client.version` must be a version'],
    [{ a1: 1, b2: 2, output: 3 }, /`output`.*\n.*`a1`.*\n.*`b2`/],
    [null, 'the options must be an object'],
  ])('%j', (options, message) => expect(() => resolveOptions(options)).toThrow(message))

  test.each([
    '',
    'a{}b',
    '[a="</style>"]',
    'a /*',
    '.a),b',
    ':is(.a',
    '[a="b]',
    '.a\\',
    ':lang(")',
    '[a=(]',
    'a,',
    '@x',
  ])('refuses the selector %s', (darkSelector) =>
    expect(() => resolveOptions({ darkSelector })).toThrow('`darkSelector` must be a CSS selector'),
  )

  test.each(['html.night', 'body:not(.day) > main, [data-mode~="dark" i]', '.theme\\:dark', ':root:has(#a:checked)'])(
    'takes the selector %s',
    (darkSelector) => expect(resolveOptions({ darkSelector }).darkSelector).toBe(darkSelector),
  )
})

describe('themes', () => {
  test("defaults to each type's own theme and its dark counterpart", () => {
    const { mermaid, backdrop } = resolveOptions({
      mermaid: { flowchart: { curve: 'basis' }, er: { theme: 'forest' } },
    })
    expect(mermaid.light).toEqual({})
    expect(mermaid.dark).toMatchObject({
      theme: 'dark',
      onlyIn12: { flowchart: { curve: 'basis', theme: 'redux-dark-color' }, er: { theme: 'forest' } },
    })
    expect(backdrop).toEqual({})
  })

  const onWhite = { dark: BACKDROPS.light }
  const onBlack = { light: BACKDROPS.dark }
  const red = { primaryColor: '#f00' }
  test.each([
    [{ theme: 'forest' }, 'forest', 'forest', onWhite],
    [{ theme: 'dark' }, 'dark', 'dark', onBlack],
    [{ theme: 'light' }, 'default', 'default', onWhite],
    [{ theme: 'ocean' }, 'base', 'base', {}],
    [{ theme: { light: 'forest' } }, 'forest', 'dark', {}],
    [{ theme: { dark: 'neutral' } }, undefined, 'neutral', onWhite],
    [{ theme: { dark: { theme: 'base', themeVariables: red } } }, undefined, 'base', {}],
    [{ theme: { theme: 'base', themeVariables: { background: '#123' } } }, 'base', 'base', onBlack],
    [{ mermaid: { theme: 'forest' } }, 'forest', 'forest', onWhite],
    [{ mermaid: { theme: 'forest' }, theme: { dark: 'neo-dark' } }, 'forest', 'neo-dark', {}],
    [{ mermaid: { themeVariables: red } }, undefined, undefined, onWhite],
    [{ mermaid: { themeVariables: { fontSize: '20px' } } }, undefined, 'dark', {}],
    [{ mermaid: { theme: CHOICE }, render: 'build' }, 'default', 'dark', {}],
    [{ theme: '^(day ? "forest" : (`neo-dark`))' }, 'forest', 'neo-dark', {}],
    [{ mermaid: { theme: '^pick()' }, theme: 'neo' }, 'neo', 'neo', onWhite],
  ])('%j', (options, light, dark, backdrop) => {
    const resolved = resolveOptions(options)
    expect([resolved.mermaid.light.theme, resolved.mermaid.dark.theme]).toEqual([light, dark])
    expect(resolved).toMatchObject({ clientReason: undefined })
    expect(resolved.backdrop).toEqual(backdrop)
    expect(resolved.mermaid.shared).toEqual({})
  })

  test("the site's settings win over a preset's", () => {
    const { dark } = resolveOptions({ theme: 'matter', mermaid: { look: 'neo', themeVariables: red } }).mermaid
    expect(dark).toMatchObject({ look: 'neo', themeVariables: { ...red, background: '#0F0923' } })
  })
})

describe("the reader's browser", () => {
  test.each([
    [{ mermaid: { mermaid: { callback: '^drawn' } } }, 'mermaid.callback'],
    [{ theme: "^a ? 'forest' : 'neutral'" }, 'theme'],
    [{ theme: { dark: { themeVariables: { lineColor: '^line()' } } } }, 'themeVariables.lineColor'],
    [{ client: { url: 'js/mermaid.js' } }, 'client.url'],
    [{ client: { version: '11' } }, 'client.version'],
  ])('is needed for %j', (options, name) => {
    expect(resolveOptions(options).clientReason).toContain(name)
    expect(() => resolveOptions({ ...options, render: 'build' })).toThrow(name)
  })

  test('is not needed for a literal caret or a nonce', () => {
    expect(resolveOptions({ mermaid: { a: '^^b' }, client: { nonce: 'n' } }).clientReason).toBeUndefined()
  })

  test('runs the theme caret itself when asked for', () => {
    const { mermaid } = resolveOptions({ render: 'client', mermaid: { theme: CHOICE } })
    expect(mermaid).toEqual({ shared: {}, light: { theme: CHOICE }, dark: { theme: CHOICE } })
  })
})

describe('layers', () => {
  const root = scratchFolder({
    'conf/a.yml':
      'theme: forest\nviewer: true\ncache: kept\nclient: {url: m.js, nonce: n}\nmermaid: {pie: {a: 1, b: 1}}',
  })
  const config = 'conf/a.yml'

  test('options win over the file, and the file over the host', () => {
    const defaults = { viewer: false, output: 'file', assets: { dir: 'out', url: '/' } }
    const options = { config, viewer: undefined, mermaid: { pie: { b: 2 } }, client: { version: '11' } }
    const resolved = resolveOptions(options, { root, defaults })
    expect(resolved).toMatchObject({ viewer: true, output: 'file', mermaid: { shared: { pie: { a: 1, b: 2 } } } })
    expect(resolved.client).toEqual({ version: '11', nonce: 'n' })
    expect([resolved.cache, resolved.assets.dir, ...resolved.files]).toEqual(
      ['conf/kept', 'out', config].map((name) => path.join(root, name)),
    )
  })

  test('themes merge across their forms', () => {
    const themes = (options) => resolveOptions({ config, ...options }, { root }).mermaid
    expect(themes({ theme: { dark: 'dark' } })).toMatchObject({ light: { theme: 'forest' }, dark: { theme: 'dark' } })
    expect(themes({ theme: { themeCSS: 'a{}' } }).dark).toEqual({ theme: 'forest', themeCSS: 'a{}' })
    expect(themes({ mermaid: { theme: 'neo' } }).light).toEqual({ theme: 'neo' })
  })

  test.each([new Map(), { get() {}, set() {} }, false])('keeps the cache %o itself', (cache) => {
    expect(resolveOptions({ config, cache }, { root }).cache).toBe(cache)
  })
})
