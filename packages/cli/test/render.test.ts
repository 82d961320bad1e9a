import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { imageSize } from 'image-size'
import { PNG } from 'pngjs'
import { expect, onTestFinished, test } from 'vitest'
import { BIN, FLOW, fence, project, WRONG } from './command.ts'

const cornerOf = (png: Buffer) => [...PNG.sync.read(png).data.subarray(0, 4)]
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .sort()

function start(folder: string, words: string) {
  const child = spawn(process.execPath, [BIN, ...words.split(' ')], { cwd: folder })
  onTestFinished(() => void child.kill())
  let said = ''
  child.stderr.on('data', (chunk) => {
    said += chunk
  })
  return { child, said: () => said }
}

test('an SVG holds both modes unless -t names one, and outputs are named as mmdc names them', () => {
  const site = project({ 'a.mmd': FLOW })
  expect(site.run('render -i a.mmd -p puppeteer.json')).toMatchObject({ status: 0, stderr: 'Wrote a.mmd.svg\n' })
  expect(site.text('a.mmd.svg')).toMatch(/^<svg.*light-dark\(.*>Publish</)
  expect(site.run('render --input - -q -t forest -I chart', { input: `    ${FLOW}\n` }).stderr).toBe('')
  expect(site.text('out.svg')).toMatch(/^<svg[^>]* id="chart".*\.chart_\w+\{fill:#cde498/)
  expect(site.text('out.svg')).not.toContain('light-dark')
  expect(filesIn(site.folder)).toEqual(['a.mmd', 'a.mmd.svg', 'out.svg'])
})

test('a PNG takes its background, scale and size from the flags', () => {
  const { run } = project({ 'a.mmd': FLOW })
  const png = (flags: string) => run(`render a.mmd -o - -e png ${flags}`.trim(), { maxBuffer: 1e8 }).raw
  const plain = png('')
  const { width, height } = imageSize(plain)
  const dark = png('-t dark --size 1000')
  const large = png('-s 8 -b #102030')
  const clear = png('-t dark -b transparent -w 100 -H 5000 -s 2')
  expect([plain, dark, large, clear].map(cornerOf)).toEqual([
    [255, 255, 255, 255],
    [27, 27, 29, 255],
    [16, 32, 48, 255],
    [0, 0, 0, 0],
  ])
  expect([imageSize(dark).width, imageSize(clear).width]).toEqual([1000, 200])
  expect([imageSize(large).width, imageSize(large).height].map((side) => Math.round(side / 8))).toEqual([width, height])
})

test('takes Mermaid’s configuration, CSS, icon packs and a file of options', () => {
  const site = project({
    'a.mmd': 'flowchart LR\n  A@{ icon: "own:dot" } --> B@{ icon: "logos:npm" } --> C[Plain]',
    'c.json': '\uFEFF{"theme": "base", "themeVariables": {"primaryColor": "#123456"}}',
    'c.css':
      '@keyframes go { to { stroke-dashoffset: 0 } } .flowchart-link { stroke: #abcdef; animation: go 2s linear infinite }',
    'icons.json': JSON.stringify({ prefix: 'other', icons: { dot: { body: '<circle r="7" fill="#fedcba"/>' } } }),
    'options.yml': 'mermaid:\n  themeVariables:\n    fontSize: 23px',
  })
  const own = `own#${pathToFileURL(path.join(site.folder, 'icons.json'))}`
  const flags = `-c c.json -C c.css --config options.yml --size 300 --iconPacks @iconify-json/logos --iconPacksNamesAndUrls ${own}`
  const { stdout, stderr } = site.run(`render -i a.mmd -o - ${flags}`)
  expect(stderr).toMatch(/^a\.mmd:1:1 {2}info {2}Mermaid 12 draws .*`themeCSS`.*\n$/)
  expect(site.run(`render -i a.mmd -o - -q ${flags}`).stderr).toBe('')
  for (const part of ['#123456', '#abcdef', '@keyframes', '#fedcba', '23px', ' width="300"'])
    expect(stdout).toContain(part)
})

test('rewrites Markdown to link its images, and changes nothing else', () => {
  const titled = 'graph\n  accTitle: My "title"\n  accDescr: My [words]\n  A-->B'
  const quoted = `\`\`\`\`md\n${fence(FLOW)}\`\`\`\`\n`
  const page = (one, two, three) => `\uFEFF# Café\n\n${one}\n- ${two}\n${quoted}\n${three}End`.replaceAll('\n', '\r\n')
  const site = project({
    'in.md': page(fence(FLOW), fence(titled).replace(/\n(?=.)/g, '\n  '), `:::mermaid\n${FLOW}\n:::\n`),
  })
  expect(site.run(['render', '-i', 'in.md', '-o', 'out/read me.md']).status).toBe(0)
  expect(site.text('out/read me.md')).toBe(
    page(
      '![diagram](./read%20me-1.svg)\n',
      '![My \\[words\\]](./read%20me-2.svg "My \\"title\\"")\n',
      '![diagram](./read%20me-3.svg)\n',
    ),
  )
  site.run('render -i in.md -o in.md -e pdf -a images')
  expect(site.text('in.md')).toContain('![diagram](./images/in-3.pdf)')
  expect(execFileSync('pdftotext', [path.join(site.folder, 'images/in-3.pdf'), '-'], { encoding: 'utf8' })).toMatch(
    /Write\s+Publish/,
  )
})

test('draws all that it can of many files, reports the rest, and never rewrites Markdown that has a mistake', () => {
  const site = project({
    'src/a.mmd': FLOW,
    'src/deep/b.mermaid': FLOW,
    'src/math.mmd': 'graph LR; A["$$x$$"]',
    'src/post.md': `---\ntitle: A\n---\n\n${fence(`%% A comment\n${WRONG}`)}${fence(FLOW)}`,
  })
  const { status, stderr } = site.run('render src/**/* -o out -q')
  expect(stderr).toMatch(/^src\/post\.md:8:11 {2}error/)
  expect([status, filesIn(path.join(site.folder, 'out'))]).toEqual([
    1,
    ['a.svg', 'deep/b.svg', 'math.svg', 'post-2.svg'],
  ])
})

test('a diagram gives the same picture however it was saved', () => {
  const clean = '---\ntitle: Thé\n---\nflowchart LR\n    A[Café] --> B\n'
  const site = project({
    'in/clean.mmd': clean,
    'in/mark.mmd': `\uFEFF${clean}`,
    'in/crlf.mmd': clean.replaceAll('\n', '\r\n'),
    'in/wide.mmd': Buffer.from(`\uFEFF${clean}`, 'utf16le'),
    'in/tabs.mmd': clean.replace('    ', '\t'),
    'in/blank.mmd': `\n  \n${clean}`,
    'in/fenced.mmd': `\n${fence(`\n${clean}`)}`,
  })
  site.run('render in -o out')
  const pictures = filesIn(path.join(site.folder, 'out')).map((name) => site.text(`out/${name}`))
  expect([pictures.length, new Set(pictures).size, pictures[0].includes('>Café<')]).toEqual([7, 1, true])
})

test('warns of a character that no font has, and still writes the picture', () => {
  const { status, stderr } = project({ 'a.mmd': 'graph LR; A["\u{F0A11}"]' }).run('render a.mmd -o a.png')
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^a\.mmd:1:1 {2}warning {2}No font has .*U\+F0A11.*\nWrote a\.png/),
  ])
})

test.each([
  ['absent.mmd', 'absent.mmd: There is no such file'],
  ['empty.mmd', 'empty.mmd: The file is empty'],
  ['-', 'The standard input is empty'],
  ['*.mermaid', '*.mermaid: No Markdown or Mermaid file matches'],
  ['old.mmd', 'old.mmd:1: This is not UTF-8'],
  ['a.mmd -o a.mmd/b.svg', 'a.mmd/b.svg: Cannot be written'],
  ['a.mmd -o taken.svg', 'taken.svg: Cannot be written'],
  ['a.mmd -o a.jpg', 'a.jpg: The output must be'],
  ['a.mmd -o a.md', 'Only a Markdown file'],
  ['a.mmd old.mmd -o one.svg', 'would both become one.svg'],
  ['a.mmd -s 9', 'at most 8'],
  ['a.mmd -t drak', 'Did you mean `dark`'],
  ['a.mmd -b "/>', 'is not a colour'],
  ['a.mmd -c a.mmd', 'a.mmd: This is not JSON'],
  ['a.mmd -C absent.css', 'absent.css: Cannot be read'],
  ['a.mmd --iconPacks absent', 'npm install @iconify-json/absent'],
])('`render %s` gets one line, and writes nothing', (words, message) => {
  const site = project({
    'a.mmd': FLOW,
    'empty.mmd': '',
    'old.mmd': Buffer.from('graph LR; é', 'latin1'),
    'taken.svg/a': '',
  })
  const before = readdirSync(site.folder)
  const { status, stderr } = site.run(`render ${words}`)
  expect([status, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(message)]])
  expect(readdirSync(site.folder)).toEqual(before)
})

test('--watch draws an edit, a new file, an included file and a new option, and outlives a mistake', async () => {
  const site = project({
    'src/a.mmd': FLOW,
    'src/p.md': fence('', ' file=../part.mmd'),
    'part.mmd': FLOW,
    'o.yml': '{}',
  })
  const save = (name: string, text: string) => writeFileSync(path.join(site.folder, name), text)
  const expectToHold = (name: string, part: string) =>
    expect.poll(() => existsSync(path.join(site.folder, name)) && site.text(name)).toContain(part)
  const { said } = start(site.folder, 'render src -o src/out --config o.yml --watch')
  await expect.poll(said).toContain('Watching')
  save('src/a.mmd', WRONG)
  await expect.poll(said).toContain('src/a.mmd:2:11')
  save('src/a.mmd', 'graph LR; Mended')
  save('src/b.mmd', 'graph LR; New')
  await expectToHold('src/out/a.svg', '>Mended<')
  await expectToHold('src/out/b.svg', '>New<')
  expect(said().match(/Wrote src\/out\/p-1\.svg/g)).toHaveLength(1)
  save('part.mmd', 'graph LR; Part')
  await expectToHold('src/out/p-1.svg', '>Part<')
  save('o.yml', 'theme: forest')
  await expectToHold('src/out/b.svg', '#cde498')
})

test('an interrupted run leaves only whole files', async () => {
  const site = project(
    Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`in/${index}.mmd`, `graph LR; N${index}`])),
  )
  const { child } = start(site.folder, 'render in -o out')
  await once(child.stderr, 'data')
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([130, null])
  const names = readdirSync(path.join(site.folder, 'out'))
  expect(names.length).toBeLessThan(200)
  expect(names.filter((name) => !name.endsWith('.svg') || !site.text(`out/${name}`).endsWith('</svg>'))).toEqual([])
})

test('in a terminal, there is colour and progress', () => {
  const files = Array.from({ length: 40 }, (_, index) => [`in/${index}.mmd`, index ? `graph LR; N${index}` : WRONG])
  // Progress shows only in a slow run, which the hand-drawn look makes it.
  const command = `"${process.execPath}" "${BIN}" render in -o out -t sketch -q; true`
  const options = { cwd: project(Object.fromEntries(files)).folder, env: { PATH: process.env.PATH, TERM: 'xterm' } }
  const screen = String(execFileSync('script', ['-qc', command, '/dev/null'], options))
  expect(screen).toContain('\u001b[31merror\u001b[39m')
  expect(screen).toMatch(/File \d+ of 40/)
})

test.each(['', 'render', 'check', 'html'])('`%s --help` shows examples', (command) => {
  const { status, stdout } = project().run(`${command} --help`.trim())
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Examples:\n.*mermaid-press/)])
})

test.each(['diagrams', 'diagrams/**/*.mmd'])(
  'a picture of %s has one place, whatever other inputs there are',
  (input) => {
    const alone = project({ 'diagrams/deep/a.mmd': FLOW })
    const among = project({ 'diagrams/deep/a.mmd': FLOW, 'diagrams/b.mmd': FLOW })
    for (const site of [alone, among])
      expect(site.run(`render ${input} -o out`).stderr).toContain('Wrote out/deep/a.svg')
  },
)

test('under Mermaid 12, math is an error that says why', () => {
  const site = project({ 'a.md': '```mermaid version=12\ngraph LR; A["$$x$$"]\n```\n' })
  expect(site.run('render a.md')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^a\.md:1:1 {2}error.*without a browser/),
  })
})

test('draws text, by the flag or by the name of the output, and in Markdown as a fence', () => {
  const site = project({
    'a.mmd': 'flowchart LR\n  Write --> Publish',
    'b.md': '> - ```mermaid\n>   graph LR; A --> B\n>   ```\n',
  })
  const { stdout, status } = site.run('render a.mmd -e txt -o -')
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^┌─+┐ +┌─+┐\n│ Write [│├]─+[►▶]│ Publish │\n└─+┘ +└─+┘\n$/),
  ])
  site.run('render a.mmd -o flow.txt')
  expect(site.text('flow.txt')).toBe(stdout)
  site.run('render b.md -e txt -o out.md')
  expect(site.text('out.md')).toMatch(/^> - ```text\n(> {3}[┌│└].*\n){3}> {3}```\n$/)
})

test('draws a WebP image, and warns at its diagram of an image that it cannot draw', () => {
  const webp = readFileSync(path.join(import.meta.dirname, '../../image/test/fixtures/lossless.webp'), 'base64')
  const showing = (url) => fence(`flowchart LR\n  A@{ img: "data:image/${url}", w: 80, h: 80 }`)
  const site = project({ 'a.md': `${showing(`webp;base64,${webp}`)}\n${showing('png;base64,AAAA')}` })
  const { status, stderr } = site.run('render a.md -o a.png -q')
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^a.md:6:1 +warning +The image "data:image\/png.*\n$/)])
  expect(PNG.sync.read(site.bytes('a-1.png')).data.includes(Buffer.from([200, 30, 30, 255]))).toBe(true)
})

test('leaves a Markdown file alone when the output folder is a link to its own', () => {
  const site = project({ 'docs/a.md': fence(FLOW) })
  symlinkSync('docs', path.join(site.folder, 'linked'))
  site.run('render docs/a.md -o linked')
  expect([site.text('docs/a.md'), filesIn(path.join(site.folder, 'docs'))]).toEqual([fence(FLOW), ['a-1.svg', 'a.md']])
})

test('says in one line that the URL of an icon pack names no file', () => {
  const { status, stderr } = project({ 'a.mmd': FLOW }).run(
    'render a.mmd --iconPacksNamesAndUrls own#file:///a%2Fb.json',
  )
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^own#file:.*: This is not the URL of a file\..*\n$/)])
})
