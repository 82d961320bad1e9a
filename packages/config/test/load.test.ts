import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { dataPath } from '../../../test/support/data.ts'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { loadConfig, resolveOptions } from '../src/index.ts'

afterEach(() => vi.unstubAllEnvs())

const loadFirst = (files) => loadConfig(path.join(scratchFolder(files), Object.keys(files)[0]))
const own = (text) => loadFirst({ 'press.yml': text })
const mkdocs = (text, files) => loadFirst({ 'mkdocs.yml': text, ...files })

describe('our own file', () => {
  const text =
    'theme:\n  dark: matter\nmermaid:\n  themeCSS: |\n    /* é図 */\n    a {}\nclient:\n  version: 10.10\nviewer: yes\n'
  test.each([
    ['UTF-8', text],
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads with %s', async (_, content) => {
    expect(await own(content)).toEqual({
      theme: { dark: 'matter' },
      mermaid: { themeCSS: '/* é図 */\na {}\n' },
      client: { version: '10.10' },
      viewer: true,
    })
  })

  test.each(['', '# nothing\n', 'mermaid:\ntheme:\n'])('may say nothing: %j', async (content) => {
    expect(await own(content)).toEqual({})
  })

  test('follows aliases and merge keys', async () => {
    const { mermaid } = await own('mermaid:\n  a: &a {x: 1, y: 1}\n  b: &b {x: 2, z: 2}\n  c: {y: 3, <<: [*a, *b]}')
    expect(mermaid.c).toEqual({ x: 1, y: 3, z: 2 })
  })

  test('keeps __proto__ as a key', async () => {
    const { mermaid } = await own('mermaid:\n  __proto__: {stray: 1}')
    expect([mermaid.stray, {}.stray]).toEqual([undefined, undefined])
  })

  test('takes each path from the file that holds it', async () => {
    const root = scratchFolder({
      'site/a.yml': 'INHERIT: ../base.yml\nassets: {dir: out, url: /m/}',
      'base.yml': 'font: {family: Inter, files: [inter.ttf]}',
    })
    const { assets, font, files } = resolveOptions({ config: 'site/a.yml' }, { root })
    expect([assets.dir, ...font.files, ...files]).toEqual(
      ['site/out', 'inter.ttf', 'site/a.yml', 'base.yml'].map((name) => path.join(root, name)),
    )
  })

  const bomb = Array.from({ length: 12 }, (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`)}]`).join('\n')
  test.each([
    ['viewer: true\n\nthem: dark', 'press.yml:3: `them` is not an option. Did you mean `theme`?'],
    ['theme:\n  light: forest\n  dark: drak', /press.yml:3: `theme.dark` .* Did you mean `dark`/],
    ['viewer: true\nassets:\n  dir: a', 'press.yml:2: `assets.url` is missing.'],
    ['viewer: true\nplugins: []', 'press.yml:2: `plugins` is not an option.'],
    ['theme:\n  themeVariables:\n    lineColor: #f00', /press.yml:3: .* needs quotes/],
    ['mermaid:\n  a:\n    - 1\n    - ^b c', 'press.yml:4: `mermaid.a[1]` is not a JavaScript expression'],
    ['viewer: true\nviewer: false', 'press.yml:2: `viewer` is set twice.'],
    ['viewer: true\nmermaid:\n\ta: 1', 'press.yml:3: This is not valid YAML.'],
    ['viewer: true\ntheme: a: b\n', 'press.yml:2: This is not valid YAML.'],
    ['viewer: true\ntheme: "dark\ncontrast: true\n\n\n', 'press.yml:2: This is not valid YAML.'],
    ['viewer: true\n---\ntheme: dark', 'press.yml:2: This is not valid YAML. A second document'],
    ['viewer: true\ntheme:\u00a0dark\ncontrast: true', /press.yml:2: .* no-break space/],
    ['- theme', 'press.yml:1: The file must hold keys and values'],
    ['\ntheme: *gone', 'press.yml:2: No anchor &gone'],
    ['mermaid: &a\n  b: *a', 'press.yml:2: The alias *a holds itself.'],
    [`k0: &k0 x\n${bomb}`, /press.yml:\d+: Aliases expand to more than/],
    ['config: other.yml', 'press.yml:1: `config` cannot be set in a file.'],
    [Buffer.from('viewer: true\n# caf\xe9', 'latin1'), 'press.yml:2: This is not UTF-8'],
  ])('names the line of fault %#', (content, message) => expect(own(content)).rejects.toThrow(message))

  test('names a file that it cannot read', async () => {
    await expect(loadConfig('gone.yml')).rejects.toThrow('gone.yml: there is no such file')
    await expect(loadConfig(scratchFolder())).rejects.toThrow('it is not a file')
  })
})

describe('mkdocs.yml', () => {
  test.each([
    ['plugins:\n- search\n- mermaid2:\n    version: 9.10', { client: { version: '9.10' } }],
    ['plugins:\n  search:\n  mermaid2:\n    arguments: {theme: light}', { mermaid: { theme: 'light' } }],
    ['plugins:\n  mermaid2:\n    arguments:\nextra:\n  mermaid_press:', {}],
    ['plugins:\n- mermaid2: {enabled: false, version: 9}', {}],
    ['theme: material\ntheme: mkdocs', {}],
    ['plugins: [mermaid2: {version: 9, javascript: js/m.js}]', { client: { url: 'js/m.js' } }],
    ['extra_javascript: [a.js, {path: js/mermaid.esm.min.mjs}]', { client: { url: 'js/mermaid.esm.min.mjs' } }],
    ['extra_javascript: [//cdn.example/mermaid.js?v=1]', { client: { url: '//cdn.example/mermaid.js?v=1' } }],
    [
      'extra_javascript: [js/mermaid-init.js, js/mermaid.mjs, mermaid/zoom.js, https://cdn.example/mermaid-zoom.js]',
      {},
    ],
    [
      'plugins: [mermaid2: {arguments: {pie: {a: 1, b: 1}}}]\nextra:\n  mermaid_press: {viewer: on, mermaid: {pie: {b: 2}}}',
      { viewer: true, mermaid: { pie: { a: 1, b: 2 } } },
    ],
  ])('%j', async (text, options) => expect(await mkdocs(text)).toEqual(options))

  test('tells a local Mermaid from a script that starts it', async () => {
    const text = 'docs_dir: pages\nextra_javascript: [js/mermaid.js]'
    expect(await mkdocs(text, { 'pages/js/mermaid.js': 'mermaid.initialize({})' })).toEqual({})
    expect(await mkdocs(text, { 'pages/js/mermaid.js': ';'.repeat(1e5) })).toEqual({ client: { url: 'js/mermaid.js' } })
  })

  test('reads !ENV', async () => {
    for (const [name, value] of Object.entries({ P_ON: 'true', P_LINE: '#f00', P_VERSION: '10.10' }))
      vi.stubEnv(name, value)
    const options = await mkdocs(`extra:
  mermaid_press:
    viewer: !ENV P_ON
    contrast: !ENV [P_UNSET, false]
    output: !ENV P_UNSET
    theme: {themeVariables: {lineColor: !ENV [P_UNSET, P_LINE, blue]}}
    client: {version: !ENV P_VERSION}`)
    const theme = { themeVariables: { lineColor: '#f00' } }
    expect(options).toEqual({ viewer: true, contrast: false, theme, client: { version: '10.10' } })
  })

  test('passes over Python tags, and refuses one as an option', async () => {
    const made = path.join(scratchFolder(), 'made')
    const tags = `a: !!python/object/apply:os.mkdir [${JSON.stringify(made)}]\nb: !!python/name:a.b\nc: !relative $docs_dir\n`
    expect(await mkdocs(tags)).toEqual({})
    expect(existsSync(made)).toBe(false)
    await expect(mkdocs('extra:\n  mermaid_press:\n    theme: !!python/name:a.b')).rejects.toThrow(
      /mkdocs.yml:3: `extra.mermaid_press.theme` .* not !!python\/name:a.b/,
    )
  })

  test('inherits mappings and replaces lists', async () => {
    const base = 'plugins:\n  mermaid2:\n    arguments: {theme: forest, look: neo}\nextra_javascript: [mermaid.min.js]'
    const text = 'INHERIT: base.yml\nplugins:\n  mermaid2:\n    arguments: {theme: dark}\nextra_javascript: []'
    expect(await mkdocs(text, { 'base.yml': base })).toEqual({ mermaid: { theme: 'dark', look: 'neo' } })
  })

  const chain = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`${i}.yml`, `INHERIT: ${i + 1}.yml`]))
  test.each([
    [
      { '0.yml': 'plugins:\n- mermaid2:\n    arguments:\n      theme: x' },
      '0.yml:4: `plugins[0].mermaid2.arguments.theme`',
    ],
    [{ '0.yml': 'INHERIT: mkdocs.yml' }, '`INHERIT` goes in a circle'],
    [{ '0.yml': 'INHERIT: [a]' }, "0.yml:1: `INHERIT` must be a file's path"],
    [{}, /mkdocs.yml:1: Cannot read .*0.yml: there is no such file/],
    [chain, 'goes through more than 16 files'],
  ])('names fault %# of an inherited file', (files, message) =>
    expect(mkdocs('INHERIT: 0.yml', files)).rejects.toThrow(message),
  )
})

const folder = dataPath('mkdocs')
describe.skipIf(!folder)('public mkdocs.yml files', () => {
  const choice = expect.stringMatching(/^\^.*\? 'dark' : 'light'\n$/)
  const loose = { securityLevel: 'loose', theme: 'forest' }
  const themeVariables = expect.objectContaining({ primaryColor: '#BB2528', tertiaryColor: '#fff' })
  // The other files set nothing for Mermaid.
  const expected = {
    'chezmoi-caret-version.yml': { client: { version: '11.4.1' }, mermaid: { theme: choice } },
    'copier-caret-arguments.yml': { mermaid: { theme: choice, flowchart: { curve: 'basis' } } },
    'mermaid2-caret-callback.yml': {
      client: { version: '10.1.0' },
      mermaid: { ...loose, mermaid: { callback: '^myMermaidCallbackFunction' } },
    },
    'mermaid2-custom-loader.yml': { mermaid: loose },
    'mermaid2-javascript-local.yml': { client: { url: 'js/mermaid.min.js' } },
    'mermaid2-javascript-url.yml': {
      client: { url: 'https://cdn.jsdelivr.net/npm/mermaid@11/dist/mermaid.esm.min.mjs' },
    },
    'mermaid2-theme-variables.yml': { client: { version: '10.1.0' }, mermaid: { theme: 'dark', themeVariables } },
    'mermaid2-version-8.yml': { client: { version: '8.8.2' } },
    'powertools-extra-javascript.yml': { client: { url: 'https://docs.powertools.aws.dev/shared/mermaid.min.js' } },
  }
  const names = folder ? readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.yml')) : []

  test.each([...new Set([...Object.keys(expected), ...names])])('%s', async (name) => {
    const options = await loadConfig(path.join(folder, name))
    expect(options).toEqual(expected[name] ?? {})
    expect(resolveOptions(options).mermaid).toEqual(resolveOptions({ config: path.join(folder, name) }).mermaid)
  })

  test('follows INHERIT through !ENV', () => {
    const last = () => resolveOptions({ config: 'fastapi-inherit/ru/mkdocs.yml' }, { root: folder }).files[3]
    expect(path.basename(last())).toBe('mkdocs.no-insiders.yml')
    vi.stubEnv('INSIDERS_FILE', 'mkdocs.insiders.yml')
    expect(path.basename(last())).toBe('mkdocs.insiders.yml')
  })
})

describe('a mkdocs.yml means what it means to MkDocs', () => {
  const withArguments = (text) => mkdocs(`plugins:\n- mermaid2:\n    arguments:\n      ${text}\n      last: 1\n`)

  // The values are those that PyYAML 6 gives.
  test.each([
    ['1_000', 1000],
    ['-1_0.5', -10.5],
    ['0x1_F', 31],
    ['0b101', 5],
    ['010', 8],
    ['1:30', 90],
    ['1_000px', '1_000px'],
    ['1.2.3', '1.2.3'],
    ['"1_000"', '1_000'],
    ['"x"# comment', 'x'],
    ["'x'# comment", 'x'],
    ['[a, b]# comment', ['a', 'b']],
    ['"one\ntwo\n\n  three"', 'one two\nthree'],
    ['[\n  a, # first\n# between\nb\n]', ['a', 'b']],
    ['{\n      a: [1,\n2], b: "x\ny"\n      }', { a: [1, 2], b: 'x y' }],
  ])('%j is %j', async (text, value) => {
    expect((await withArguments(`key: ${text}`)).mermaid).toEqual({ key: value, last: 1 })
  })

  test('a quote or a list that is never closed is still an error at its line', async () => {
    await expect(withArguments('key: "one')).rejects.toThrow(/mkdocs\.yml:4: This is not valid YAML/)
    await expect(withArguments('key: [one')).rejects.toThrow(/mkdocs\.yml:[45]: This is not valid YAML/)
  })

  test('a number in quotes will do for an option that takes a number', async () => {
    const text = 'extra: {mermaid_press: {columnWidth: "800", mermaidVersion: "12", limits: {seconds: "1.5"}}}'
    expect(await mkdocs(text)).toEqual({ columnWidth: 800, mermaidVersion: 12, limits: { seconds: 1.5 } })
  })

  test('a number or a boolean in quotes will do for a setting of Mermaid', async () => {
    const text = 'sequence: {actorMargin: "80", mirrorActors: "false"}, gantt: {topAxis: "true", barGap: "-0.5"}'
    const mermaid = { sequence: { actorMargin: 80, mirrorActors: false }, gantt: { topAxis: true, barGap: -0.5 } }
    expect(await own(`mermaid: {${text}}`)).toEqual({ mermaid })
    expect(await mkdocs(`plugins: [mermaid2: {arguments: {${text}}}]`)).toEqual({ mermaid })
  })

  test('a setting of Mermaid that takes text keeps it, whatever it looks like', async () => {
    const mermaid = {
      deterministicIDSeed: '7',
      gitGraph: { mainBranchName: '2.1' },
      sankey: { prefix: '1', suffix: '0' },
      sequence: { actorFontWeight: '600', actorFontSize: '14px' },
      themeVariables: { fontSize: '14', xyChart: { titleColor: '333' } },
    }
    expect(await own(`mermaid: ${JSON.stringify(mermaid)}`)).toEqual({ mermaid })
  })

  test('our own file keeps its decimal numbers', async () => {
    expect((await own('mermaid: {maxEdges: 1_000, fontSize: 014}')).mermaid).toEqual({ maxEdges: 1000, fontSize: 14 })
  })

  test('the theme auto follows the site, as no theme does', async () => {
    const { mermaid } = resolveOptions(await withArguments('theme: auto'))
    expect(mermaid).toEqual(resolveOptions({ mermaid: { last: 1 } }).mermaid)
  })

  test('a Mermaid in extra_javascript wins over mermaid2’s javascript', async () => {
    const text = 'plugins: [mermaid2: {javascript: js/m.js}]\nextra_javascript: [js/mermaid.min.js]'
    expect(await mkdocs(text)).toEqual({ client: { url: 'js/mermaid.min.js' } })
  })

  test.each([
    'maxEdges: many',
    'maxEdges: 1,000',
    'maxTextSize: 50k',
    'maxTextSize: yes',
    'maxEdges: -1',
    'maxEdges: ""',
  ])('%s is an error that names the limit', async (text) => {
    const name = text.split(':')[0]
    await expect(withArguments(text)).rejects.toThrow(
      new RegExp(`mkdocs\\.yml:4: .*arguments\\.${name}\` must be a number`),
    )
  })
})
