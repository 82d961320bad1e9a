import { findFences } from '@mermaid-press/host'
import { expect, test } from 'vitest'
import { parseMeta } from '../../markdown/src/meta.ts'
import { findImages } from '../src/convert/images.ts'
import { withDiagram } from '../src/convert/replace.ts'

const SOURCE = 'graph LR\n\n  A --> B'
const replaced = (text, dialect = {}) => withDiagram(text, findImages(text, dialect.isMdx)[0], SOURCE, dialect)
const fence = (margin = '') =>
  `\`\`\`mermaid alt="Flow" image="a.png"\n${margin}graph LR\n${margin.trimEnd()}\n${margin}  A --> B\n${margin}\`\`\``

test.each([
  ['a paragraph', 'Before\n@\nAfter\n', ''],
  ['a list', '1. @\n2. Next\n', '   '],
  ['a list in a quote', '> - Item\n>\n>   @\n', '>   '],
  ['an admonition', '!!! note\n\n    @\n', '    '],
  ['the last line', '# Title\n\n@', ''],
])('puts a fence in the place of an image in %s', (_, page, margin) => {
  for (const image of ['![Flow](a.png)', '![Flow](<a.png>)']) {
    expect(replaced(page.replace('@', image))).toBe(page.replace('@', fence(margin)))
  }
})

test('reads references, tags, and MDX', () => {
  expect(replaced('![Flow][A]\n\n[a]: a.png\n')).toBe(`${fence()}\n\n[a]: a.png\n`)
  expect(replaced(' <IMG alt=Flow src="a.png">\n')).toBe(` ${fence(' ')}\n`)
  const tabs = '<Tabs>\n    <Tab>\n        @\n    </Tab>\n</Tabs>\n'
  expect(replaced(tabs.replace('@', '<img src="a.png" alt="Flow" />'), { isMdx: true })).toBe(
    tabs.replace('@', fence('        ')),
  )
})

test.each([
  '```md\n@\n```',
  '`@`',
  'Text\n\n    @',
  '<!--\n@\n-->',
  '{/*\n\n@\n\n*/}',
  '---\ncover: >\n\n  @\n---\n',
  '<pre>\n\n@\n\n</pre>',
  '\\@',
])('finds no image in %j', (page) => {
  expect(findImages(page.replace('@', '![Flow](a.png)'), false)).toEqual([])
})

test.each([
  'See @',
  '@ here',
  '[\n@\n](b)',
  '# @',
  '@\n===',
  '| @ |',
  '@{ width=50% }',
  '<p>\n<img src="a.png">\n</p>',
])('finds no room for a fence in %j', (page) => {
  expect(findImages(page.replace('@', '![Flow](a.png)'), false)).toMatchObject([{ url: 'a.png', margin: undefined }])
})

test.each(['Say "hi"', `"It's"`, 'A `tick`', 'C:\\temp\\', 'a \\" b \\* c', 'R&D &amp; more', 'x" file="secret'])(
  'keeps the alt text %s',
  (alt) => {
    const [{ meta }] = findFences(replaced(`![${alt.replace(/[^\w\s]/g, '\\$&')}](a.png "Caption")`))
    expect(parseMeta(meta)).toEqual({ alt, title: 'Caption' })
  },
)

test('writes the meta in braces for MkDocs', () => {
  expect(replaced('![Flow](a.png)', { isMkDocs: true })).toMatch(/^```\{ \.mermaid alt="Flow" image="a\.png" \}\n/)
})
