import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { corpus } from '../../../test/support/data.ts'
import { thrownBy } from '../../diagnostics/test/mermaid13.js'
import { MISTAKES, plant, seeded } from '../../diagnostics/test/plant.js'
import { BIN, FLOW, fence, project, WRONG } from './command.ts'

const placesIn = (stdout: string) =>
  JSON.parse(stdout).problems.map(({ file, line, column }) => `${file}:${line}:${column}`)
const indented = (text: string, margin = '    ') => text.replace(/^(?=.)/gm, margin)
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')

test('is silent on right diagrams, those for the reader’s browser too', () => {
  const { run } = project({
    'a.md':
      fence(FLOW) +
      fence('graph LR; A["$$x$$"]') +
      fence('zenuml\n  A.go()') +
      fence(`\n\n---\ntitle: A\n---\n${FLOW}`),
    'empty.md': '',
    'old.md': Buffer.from('A café for a mermaid', 'latin1'),
  })
  expect(run('check .')).toMatchObject({ status: 0, stdout: '', stderr: '' })
})

test('finds every wrong diagram, in each kind of file, at its line and column', () => {
  const { run } = project({
    'a.md': `---\ntitle: A\n---\n${fence(WRONG)}${fence(FLOW)}\n!!! note\n\n    === "Tab"\n\n${indented(fence(WRONG), '        ')}`,
    'b.mdx': `<Tabs>\n  <Tab>\n${indented(fence(WRONG))}  </Tab>\n</Tabs>`,
    'c.mmd': WRONG,
    'd.mermaid': utf16(`\n${fence(`\n${WRONG}`)}`.replaceAll('\n', '\r\n')),
    'e.md': fence('', ' file=c.mmd') + fence('', ' file=absent.mmd'),
  })
  const { status, stdout } = run('check . --format json')
  expect(placesIn(stdout)).toEqual([
    'a.md:6:11',
    'a.md:19:19',
    'b.mdx:5:15',
    'c.mmd:2:11',
    'd.mermaid:5:11',
    'e.md:4:1',
  ])
  expect(status).toBe(1)
})

test('finds a mistake that Mermaid meets only as it draws', () => {
  const { run } = project({ 'a.mmd': 'gantt\n  dateFormat YYYY-MM-DD\n  Plan : 2024-01-01, 3d\n  Build : someday, 2d' })
  expect(run('check a.mmd')).toMatchObject({ status: 1, stdout: expect.stringMatching(/^a\.mmd:4:/) })
})

test('gives the build’s error for a diagram that must be built and cannot be, and writes nothing', () => {
  const callback = 'graph LR; A; click A call f()'
  const math = fence('graph LR; A["$$x$$"]', ' render=build version=12')
  const files = {
    'a.md': fence(callback, ' render=build') + fence(callback) + fence(WRONG, ' render=client'),
    'b.mmd': callback,
    'math.md': math,
    'build.yml': 'render: build\noutput: file\nassets: { dir: out, url: /out }',
    'browser.yml': 'engine: browser',
  }
  const { run, folder } = project(files)
  const places = (words: string) => placesIn(run(`check --format json ${words}`).stdout)
  expect(run('check a.md')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^a\.md:1:1 {2}error.*needs the reader's browser: it has a click callback.*\n.*render=client/,
    ),
  })
  expect(places('.')).toEqual(['a.md:1:1', 'a.md:9:11', 'math.md:1:1'])
  expect(places('. --config build.yml')).toEqual(['a.md:1:1', 'a.md:4:1', 'a.md:9:11', 'b.mmd:1:1', 'math.md:1:1'])
  expect(places('. --config browser.yml')).toEqual(['a.md:1:1', 'a.md:9:11'])
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort())
})

test('finds and fixes a wrong diagram inside Docusaurus’s mdx-code-block', () => {
  const wrapped = (source: string) => `\`\`\`\`mdx-code-block\n<Tabs>\n\n${fence(source)}\n</Tabs>\n\`\`\`\`\n`
  const { run, text } = project({ 'a.mdx': wrapped(WRONG) })
  expect(placesIn(run('check . --format json').stdout)).toEqual(['a.mdx:6:11'])
  run('check . --fix')
  expect(text('a.mdx')).toBe(wrapped('flowchart LR\n  A["Build (fast)"] --> B'))
})

test('prints text with no colour off a terminal, and notes for GitHub', () => {
  const { run } = project({ 'a,b.mmd': 'flowchart LR\n  A[5% (or so)] --> B["\u001bc"]' })
  const { stdout, stderr } = run('check .')
  expect(stdout).toMatch(/^a,b\.mmd:2:8 {2}error {2}A label.*\n {3}2 \| {3}A\[5%.*\n.*\^\n {3}Write A\["5%/)
  expect([stdout.includes('\u001b'), stderr]).toEqual([false, '1 mistake among 1 diagram in 1 file.\n'])
  expect(run('check . --format github', { env: {} }).stdout).toMatch(
    /^::error file=a%2Cb\.mmd,line=2,col=8,title=Mermaid::A label.*%0AWrite A\["5%25 \(or so\)"\]\n$/,
  )
})

test('respects .gitignore in folders and globs, but checks a file that is named', () => {
  const names = ['docs/a', 'docs/.github/b', 'docs/built/c', 'docs/deep/draft', 'docs/node_modules/d', 'docs/[id]/e']
  const files = Object.fromEntries(names.map((name) => [`${name}.mmd`, WRONG]))
  const { run, folder } = project({ ...files, '.gitignore': 'built/', 'docs/deep/.gitignore': 'draft.*' })
  mkdirSync(path.join(folder, '.git'))
  const found = (words: string) =>
    placesIn(run(`check --format json ${words}`).stdout).map((place) => place.slice(5, -9))
  expect(found('docs')).toEqual(['.github/b', '[id]/e', 'a'])
  expect(found('docs/*/*.mmd docs/built/c.mmd docs/[id]/e.mmd')).toEqual(['.github/b', '[id]/e', 'built/c'])
})

test('gives one line for each path that cannot be used, and checks the rest', () => {
  const { run } = project({
    'empty.mmd': '\n',
    'old.mmd': Buffer.from('graph LR\n  Thé', 'latin1'),
    'a.txt': '',
    'b.mmd': WRONG,
  })
  const { status, stdout, stderr } = run('check absent.md *.mdx empty.mmd old.mmd a.txt b.mmd')
  expect(stderr.trim().split('\n').slice(0, -1).sort()).toEqual([
    expect.stringMatching(/^\*\.mdx: No Markdown or Mermaid file matches/),
    expect.stringMatching(/^a\.txt: This is not a \.md/),
    'absent.md: There is no such file or folder.',
    'empty.mmd: The file is empty.',
    expect.stringMatching(/^old\.mmd:2: This is not UTF-8.*Windows-1252/),
  ])
  expect([status, stdout]).toEqual([2, expect.stringContaining('b.mmd:2:11')])
})

test('--fix changes only the wrong lines, and keeps margins, encoding and line ends', () => {
  const pair = (make: (...sources: string[]) => string | Buffer) => [
    make('Flowchart LR\n  % note\n\tA[Build (fast)] -> B  \n  B --> C', 'sequenceDiagram\n  loop Daily\n    A->>B: Hi'),
    make(
      'flowchart LR\n  %% note\n\tA["Build (fast)"] --> B  \n  B --> C',
      'sequenceDiagram\n  loop Daily\n    A->>B: Hi\n  end',
    ),
  ]
  const cases = {
    'crlf.md': pair((a, b) => `\uFEFF“A -> B”  \n${(fence(b) + fence(FLOW) + fence(a)).replaceAll('\n', '\r\n')}End`),
    'nested.md': pair((a, b) => `!!! note\n\n${indented(fence(a))}\n${indented(fence(b), '> ')}`),
    'wide.mdx': pair((a) => utf16(`- Item\n\n${indented(fence(a), '  ')}`).swap16()),
    'last-line.mmd': pair((_, b) => `\r\n\r\n${b.replaceAll('\n', '\r\n')}`),
    'wrapped.mmd': pair((a) => fence(a)),
  }
  const site = project(Object.fromEntries(Object.entries(cases).map(([name, [wrong]]) => [name, wrong])))
  const { status, stdout } = site.run('check . --fix')
  for (const [name, [, right]] of Object.entries(cases)) {
    expect(site.bytes(name).toString('latin1'), name).toBe(Buffer.from(right).toString('latin1'))
  }
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^wrapped\.mmd:4 {2}fixed {2}\S/m)])
})

test('--fix leaves a right file alone, and a diagram that it cannot make right', () => {
  const hopeless = fence('flowchart LR\n  A -> B\n  B --> C[Open')
  const site = project({ 'right.md': fence('graph LR\n  A["a -> b — “c”"]'), 'mixed.md': hopeless + fence(WRONG) })
  const changedAt = () => statSync(path.join(site.folder, 'right.md')).mtimeMs
  const before = changedAt()
  const { status, stdout } = site.run('check . --fix --format json')
  expect(site.text('mixed.md')).toBe(hopeless + fence('flowchart LR\n  A["Build (fast)"] --> B'))
  expect(JSON.parse(stdout)).toMatchObject({
    problems: [{ line: 3 }, { line: 4 }],
    fixes: [{ file: 'mixed.md', line: 8 }],
  })
  expect([status, changedAt()]).toEqual([1, before])
})

describe('real diagrams, written out as Markdown', () => {
  const diagrams = corpus('wild.jsonl')
  const post = (source: string) => `---\ntitle: Post\n---\n\n\`\`\`\`mermaid\n${source}\n\`\`\`\`\n`

  test.skipIf(!diagrams.length)('get no word', () => {
    const { run } = project(Object.fromEntries(diagrams.map(({ source }, index) => [`${index}.md`, post(source)])))
    expect(run('check .')).toMatchObject({ status: 0, stdout: '', stderr: '' })
  })

  test.skipIf(!diagrams.length)('get the line of a planted mistake', async () => {
    const random = seeded(1618)
    const kinds = Object.keys(MISTAKES)
    const [files, lines] = [{}, {}]
    for (const [index, { source }] of diagrams.entries()) {
      for (let turn = 0; turn < 4 * kinds.length && !files[`${index}.md`]; turn++) {
        const planted = plant(source, kinds[(index + turn) % kinds.length], random)
        if (!planted || !(await thrownBy(planted.source))) continue
        files[`${index}.md`] = post(planted.source)
        lines[`${index}.md`] = planted.line + 5
      }
    }
    const { problems } = JSON.parse(project(files).run('check . --format json').stdout)
    const right = problems.filter(({ file, line }) => lines[file] === line).length
    console.info(`Right line: ${right} of ${diagrams.length}, with ${problems.length} found wrong`)
    expect(right / diagrams.length).toBeGreaterThanOrEqual(0.95)
  })
})

test('a warning is shown at its line in a terminal and in the formats for tools, and fails nothing', () => {
  const site = project({ 'a.md': fence('flowchart LR\n  A\n  style A stroke-width:px') })
  const run = (format) => site.run(`check a.md --format ${format}`)
  const inTerminal = execFileSync('script', ['-qec', `"${process.execPath}" "${BIN}" check a.md`, '/dev/null'], {
    cwd: site.folder,
    env: { PATH: process.env.PATH, NO_COLOR: '1' },
  })
  expect(String(inTerminal)).toMatch(/a\.md:4:11 {2}warning {2}Value "px"/)
  expect(run('text')).toMatchObject({ status: 0, stdout: '', stderr: '' })
  expect(JSON.parse(run('json').stdout)).toMatchObject({ problems: [], warnings: [{ file: 'a.md', line: 4 }] })
  expect(run('github').stdout).toMatch(/^::warning file=a\.md,line=4,/)
})

test('--fix closes a fence that has text on its closing line, and loses none of the page', () => {
  const rest = `\nMore text.\n\n${fence(FLOW)}`
  const site = project({ 'a.md': `\`\`\`mermaid\n${FLOW}\n\`\`\` That is all.\n${rest}` })
  expect(site.run('check a.md --fix').status).toBe(0)
  expect(readFileSync(path.join(site.folder, 'a.md'), 'utf8')).toBe(
    `\`\`\`mermaid\n${FLOW}\n\`\`\`\nThat is all.\n${rest}`,
  )
})
