import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { ERRORS, modelServer, picture } from '../../../test/support/model-server.ts'
import { BIN, FLOW, fence, project, WRONG } from './command.ts'

const MODEL = ['--model', 'openai-compatible:small']
const HOPELESS = 'flowchart LR\n  A[Write] --> --> B[Publish]'
const diagram = (confidence = 0.9, source = FLOW) => `Diagram: yes\nConfidence: ${confidence}\n${fence(source)}`

/** As `project`, but the command runs beside the server, which lives in this process. */
async function withModel(files, ...replies) {
  const site = project(files)
  const { env, requests } = await modelServer(...replies)
  const start = (words, bin = BIN) =>
    spawn(process.execPath, [bin, ...words], { cwd: site.folder, env: { PATH: process.env.PATH, ...env } })
  async function finish(child) {
    const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
    return { status, stdout, stderr }
  }
  return { ...site, requests, start, finish, run: (...words) => finish(start([...words, ...MODEL])) }
}

describe('generate', () => {
  test('prints the source alone, and changes a file that is the current one', async () => {
    const site = await withModel({ 'a.mmd': 'pie\n  "Old" : 1\n' }, `Title: Posting\n${fence(FLOW)}`)
    expect(await site.run('generate', 'A post')).toEqual({ status: 0, stdout: `${FLOW}\n`, stderr: 'Posting\n' })
    const refused = await site.run('generate', 'A post', '-o', 'a.mmd')
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('a.mmd: The file exists') })
    const changed = await site.run('generate', 'Redo', '--current', 'a.mmd', '-o', 'a.mmd')
    expect(changed).toEqual({ status: 0, stdout: '', stderr: 'Posting\nWrote a.mmd\n' })
    expect(site.text('a.mmd')).toBe(`${FLOW}\n`)
    expect(site.requests.map(({ turns }) => turns[0].includes('Old'))).toEqual([false, true])
  })

  test('writes nothing invalid', async () => {
    const site = await withModel({}, fence(HOPELESS))
    expect(await site.run('generate', 'A post', '-o', 'a.mmd')).toMatchObject({ status: 1, stdout: '' })
    expect(readdirSync(site.folder)).toEqual([])
  })

  test('says what to install where the optional peers are missing', async () => {
    const site = await withModel({}, fence(FLOW))
    const root = path.resolve(BIN, '../..')
    for (const name of ['bin', 'dist/cli', 'package.json']) {
      cpSync(path.join(root, name), path.join(site.folder, name), { recursive: true })
    }
    for (const name of Object.keys(JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')).dependencies)) {
      const link = path.join(site.folder, 'node_modules', name)
      mkdirSync(path.dirname(link), { recursive: true })
      symlinkSync(path.join(root, 'node_modules', name), link)
    }
    const child = site.start(['generate', 'A post', '--model', 'google:small'], 'bin/mermaid-press.js')
    expect(await site.finish(child)).toEqual({
      status: 2,
      stdout: '',
      stderr: 'Asking this model needs more packages. Run: npm install ai@7 @ai-sdk/google@4\n',
    })
  })
})

describe('check --fix --model', () => {
  const page = (...sources) =>
    `# Post\n\n${sources.map((source) => fence(source)).join('\n')}`.replace(/^(?=.)/gm, '> ').replaceAll('\n', '\r\n')
  const MENDED = 'flowchart LR\n  A["Build (fast)"] --> B'

  test('asks only about what the rules cannot fix, and keeps every other byte', async () => {
    const site = await withModel({ 'a.md': page(WRONG, `${HOPELESS}\n  ]]\n  C`, FLOW) }, fence(`${FLOW}\n  C\n  D`))
    const { status, stdout } = await site.run('check', '.', '--fix')
    expect(site.text('a.md')).toBe(page(MENDED, `${FLOW}\n  C\n  D`, FLOW))
    expect(stdout).toContain('a.md:10  fixed  The model wrote A[Write] --> B[Publish]')
    expect([status, site.requests.length]).toEqual([0, 1])
  })

  test('goes on by rule, and asks no more, once the model is out of reach', async () => {
    const site = await withModel({ 'a.md': page(WRONG, HOPELESS), 'b.mmd': HOPELESS }, { status: 401 })
    const { status, stderr } = await site.run('check', '.', '--fix')
    expect(site.text('a.md')).toBe(page(MENDED, HOPELESS))
    expect(stderr).toContain('was not accepted')
    expect([status, site.requests.length]).toEqual([2, 1])
    expect((await site.run('check', '.')).stderr).toContain('Add --fix')
  })
})

describe('convert', () => {
  const converted = (url, alt = 'Flow') => fence(FLOW, ` alt="${alt}" image="${url}"`)

  test('shows a diff, and with --write replaces the sure diagrams alone, asking once for each picture', async () => {
    const kept = ['cat.png', 'blur.png', 'bad.png', 'gone.png', 'notes.png', 'https://example.com/a.png']
      .map((url) => `\n![](${url})\n`)
      .join('')
    const saved = (body) => Buffer.from(`\uFEFF${body}`.replaceAll('\n', '\r\n'), 'utf16le')
    const before = saved(`![Flow](my%20flow.png)\n\n![Same](/img/copy.png)\n${kept}`)
    const site = await withModel(
      {
        'posts/a.md': before,
        'posts/.a.md.bak': 'Older',
        'posts/my flow.png': picture('flow'),
        'public/img/copy.png': picture('flow'),
        'posts/cat.png': picture('cat'),
        'posts/blur.png': picture('blur'),
        'posts/bad.png': picture('bad'),
        'posts/notes.png': 'Not a picture',
      },
      diagram(0.8),
      'Diagram: no\nConfidence: 1',
      diagram(0.79),
      diagram(1, HOPELESS),
    )
    const { status, stdout, stderr } = await site.run('convert', 'posts')
    expect(stdout).toContain('-![Flow](my%20flow.png)\n+```mermaid alt="Flow" image="my%20flow.png"\n+flowchart LR\n')
    expect(stderr).toContain('posts/a.md:7  skipped  blur.png: Confidence 0.79 is under 0.8.')
    expect(stderr).toContain('posts/a.md:9  failed  bad.png')
    expect(stderr).toContain('2 of 7 local images can be replaced.')
    expect([status, site.requests.length, site.bytes('posts/a.md')]).toEqual([1, 6, before])

    await site.run('convert', 'posts', '--write')
    const after = `${converted('my%20flow.png')}\n${converted('/img/copy.png', 'Same')}${kept}`
    expect(site.bytes('posts/a.md')).toEqual(saved(after))
    expect([site.text('posts/.a.md.bak'), site.bytes('posts/.a.md.2.bak')]).toEqual(['Older', before])
    expect(site.bytes('posts/my flow.png')).toEqual(picture('flow'))
    // Only the picture that failed is asked about again.
    expect(site.requests).toHaveLength(9)
  })

  const twoPictures = { 'a.md': '![](a.png)\n\n![](b.png)\n', 'a.png': picture('a'), 'b.png': picture('b') }

  test.each([
    ['google', ERRORS.googleKey, 'The key for small was not accepted (400: API key not valid.'],
    ['anthropic', ERRORS.anthropicCredit, 'has no credit left or has reached its spending limit (400: Your credit'],
  ])('stops at the first picture when %s refuses the account with status 400', async (provider, body, said) => {
    const site = await withModel(twoPictures, { status: 400, body })
    const result = await site.finish(site.start(['convert', '.', '--model', `${provider}:small`]))
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(said) })
    expect(site.requests).toHaveLength(1)
  })

  test('goes on past a picture that the server refuses', async () => {
    const body = { error: { message: 'Could not process image' } }
    const site = await withModel(twoPictures, { status: 400, body }, diagram())
    const result = await site.run('convert', '.')
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('1 of 2 local images') })
  })

  test('keeps the answer and not the draft, and asks again where an earlier version may have kept a draft', async () => {
    const key = createHash('sha256').update(`${MODEL[1]}\0`).update(picture('a')).digest('hex')
    const files = {
      'a.md': '![Flow](a.png)\n',
      'a.png': picture('a'),
      [`.mermaid-press-cache/${key}.json`]: '{"isDiagram":false,"confidence":0.5}',
    }
    const site = await withModel(files, `Diagram: no\nConfidence: 0.5\nBut it has arrows.\n</think>\n${diagram()}`)
    await site.run('convert', '.')
    await site.run('convert', '.', '--write')
    expect([site.text('a.md'), site.requests.length]).toEqual([converted('a.png'), 1])
  })

  test('resumes a run that was killed', async () => {
    const post = '![Flow](a.png)\n\n![Flow](b.png)\n'
    const kill = () => child.kill('SIGKILL') && { hang: true }
    const files = { 'a.mdx': post, 'a.png': picture('a'), 'b.png': picture('b') }
    const site = await withModel(files, diagram(), kill, diagram())
    const child = site.start(['convert', '.', '--write', ...MODEL])
    await site.finish(child)
    expect(site.text('a.mdx')).toBe(post)
    expect((await site.run('convert', '.', '--write')).status).toBe(0)
    expect(site.text('a.mdx')).toBe(`${converted('a.png')}\n${converted('b.png')}`)
    expect(site.requests).toHaveLength(3)
  })

  test('leaves a post that was edited meanwhile', async () => {
    const site = await withModel({ 'a.md': '![Flow](a.png)\n', 'a.png': picture('a') }, () => {
      writeFileSync(path.join(site.folder, 'a.md'), 'Edited')
      return diagram()
    })
    const result = await site.run('convert', 'a.md', '--write')
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('a.md: The file changed') })
    expect(site.text('a.md')).toBe('Edited')
  })
})
