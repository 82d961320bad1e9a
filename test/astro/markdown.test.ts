import { existsSync } from 'node:fs'
import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import { describe, expect, test } from 'vitest'
import { astroProject, bareSite, fence } from './project.ts'

const FILES = ['src/pages/page-md.md', 'src/pages/page-mdx.mdx', 'src/posts/entry-md.md', 'src/posts/entry-mdx.mdx']
const OUTPUTS = ['page-md', 'page-mdx', 'posts/entry-md', 'posts/entry-mdx']
const inEachFile = (text: string) => Object.fromEntries(FILES.map((file) => [file, text]))

const WRONG = `---\ntitle: Wrong\n---\n\n\n${fence('flowchart LR\n  A[Build (fast)] --> B')}\nThe end.\n\n\n`
const AWKWARD = 'flowchart LR\n  A["a < b & {c} -- \'d\' &amp; $&"] --> B\n\n  B --> C'
const RIGHT = [
  '---\ntitle: Right\n---\n',
  fence(AWKWARD, 'title="One <b> & {two}"'),
  `> ~~~Mermaid\n${AWKWARD.replace(/^/gm, '> ')}\n> ~~~\n`,
  `- Item\n\n${fence(AWKWARD, 'render=client').replace(/^(?=.)/gm, '  ')}`,
  `\`\`\`\`md\n${fence('pie')}\`\`\`\`\n`,
].join('\n')

describe.each(['satteri', 'unified'])('under %s', (processor) => {
  test('a mistake on line 8 is reported as line 8, in every file in one run, and again in the next', async () => {
    const windows = { 'src/posts/windows.md': `\ufeff${WRONG.replaceAll('\n', '\r\n')}` }
    const site = astroProject('astro', { ...bareSite({}, processor), ...inEachFile(WRONG), ...windows })
    for (const run of ['cold', 'cached']) {
      const { status, log } = await site.tryBuild()
      expect(status, run).toBe(1)
      expect(log.match(/\S+(?= {2}error)/g), log).toEqual(
        [...FILES, ...Object.keys(windows)].map((file) => `${file}:8:11`),
      )
      expect(log).toContain('8 |   A[Build (fast)] --> B')
    }
  })

  test('fences become figures with their exact source, and other code is highlighted', async () => {
    const site = astroProject('astro', { ...bareSite({}, processor), ...inEachFile(RIGHT) })
    expect(await site.build()).not.toContain('not drawn')
    const ids = []
    for (const output of OUTPUTS) {
      const page = parseDocument(site.read(`dist/${output}/index.html`))
      const all = (name: string) => DomUtils.getElementsByTagName(name, page)
      expect(
        all('figure').map(({ attribs }) => attribs['data-source']),
        output,
      ).toEqual([AWKWARD, AWKWARD, AWKWARD])
      expect(all('figcaption').map(DomUtils.textContent)).toEqual(['One <b> & {two}'])
      expect(all('svg')).toHaveLength(2)
      expect(DomUtils.textContent(all('text')).replaceAll(' ', '')).toContain("a<b&{c}--'d'&$&")
      expect(all('pre').map(({ attribs }) => attribs.class.split(' ')[0])).toEqual(['mermaid', 'astro-code'])
      expect(DomUtils.textContent(all('pre')[0])).toBe(AWKWARD)
      expect(all('script').map(({ attribs }) => existsSync(path.join(site.dist, attribs.src)))).toEqual([true])
      ids.push(...all('svg').map(({ attribs }) => attribs.id))
    }
    expect(new Set(ids).size).toBe(8)
  })

  test('Astro’s content cache hides no change of the YAML file, and still spares an unchanged site', async () => {
    const site = astroProject('astro', {
      ...bareSite({ config: 'look.yml' }, processor),
      'look.yml': 'theme: { theme: base, themeVariables: { primaryColor: "#fedcba" } }',
      'src/posts/entry.md': fence('flowchart LR\n  A --> B'),
    })
    await site.build()
    expect(await site.build()).not.toContain('Clearing content store')
    expect(site.read('dist/posts/entry/index.html')).toContain('#fedcba')
    site.edit('look.yml', '#fedcba', '#abcdef')
    expect(await site.build()).toContain('Clearing content store')
    expect(site.read('dist/posts/entry/index.html')).toContain('#abcdef')
  })
})

test('warns when MDX is set up to pass the integration by, and goes on past a mistake when told to', async () => {
  const site = astroProject('astro', {
    ...bareSite({ onError: 'warn' }),
    'src/pages/apart.mdx': `# Apart\n\n${fence('pie')}`,
    'src/posts/wrong.md': WRONG,
  })
  site.edit('astro.config.mjs', 'mdx()', 'mdx({ extendMarkdownConfig: false })')
  const log = await site.build()
  expect(log).toContain('src/pages/apart.mdx:3: This diagram was not drawn')
  expect(log).toContain('src/posts/wrong.md:8:11')
  expect(site.read('dist/posts/wrong/index.html')).toContain('src/posts/wrong.md:8:11')
})
