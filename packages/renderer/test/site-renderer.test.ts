import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { resolveOptions } from '@mermaid-press/config'
import { DiagramError } from '@mermaid-press/diagnostics'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { NeedsBrowserError } from '../src/index.ts'
import { createSiteRenderer } from '../src/site-renderer.ts'
import { runModule, SCRIPTED, withRenderer } from './support.ts'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

function open(options = {}, { root, hash = SCRIPTED.hash } = {}) {
  const renderer = createSiteRenderer(resolveOptions({ cache: false, ...options }, { root }), { ...SCRIPTED, hash })
  onTestFinished(() => renderer.close())
  return renderer
}
const seen = async (drawing) => JSON.parse((await drawing).svg)
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile() && !file.endsWith('mermaid-press-cleaned'))
const installed = (name, icons = {}) => ({
  [`node_modules/@iconify-json/${name}/package.json`]: '{}',
  [`node_modules/@iconify-json/${name}/icons.json`]: JSON.stringify({ prefix: name, icons }),
})

describe('drawing', () => {
  test('a wrong diagram rejects with a DiagramError, from draw and from check', async () => {
    const renderer = open()
    for (const error of [await renderer.draw('wrong').catch((e) => e), await renderer.check('wrong').catch((e) => e)]) {
      expect(error).toBeInstanceOf(DiagramError)
      expect(error).toMatchObject({ message: 'Not so', line: 2, column: 3, hint: 'Try again' })
    }
  })

  test('a site with carets draws nothing and can still check', async () => {
    const renderer = open({ mermaid: { fontFamily: '^font' } })
    await expect(renderer.draw('pie')).rejects.toBeInstanceOf(NeedsBrowserError)
    await expect(renderer.check('wrong')).rejects.toThrow('Not so')
  })

  test('a doubled caret reaches the engine as text', async () => {
    const { workerData } = await seen(open({ mermaid: { fontFamily: '^^x' } }).draw('pie'))
    expect(workerData.mermaid.shared.fontFamily).toBe('^x')
  })

  test('equal settings share a worker, and the same job at the same time is drawn once', async () => {
    const [one, two] = [open({ theme: 'forest' }), open({ theme: 'forest' })]
    const [first, second, other] = await Promise.all(
      [one.draw('a\nb'), two.draw('\uFEFFa\r\nb'), two.draw('c')].map(seen),
    )
    expect(second).toEqual(first)
    expect(other).toMatchObject({ thread: first.thread, count: first.count + 1 })
  })

  test('close() lets the work under way finish', async () => {
    const renderer = open()
    const [drawing] = await Promise.all([renderer.draw('slow'), renderer.close()])
    expect(drawing.type).toBe('slow')
  })

  test('the clock says SOURCE_DATE_EPOCH, or else the start of the day in UTC', async () => {
    const renderer = open()
    vi.spyOn(Date, 'now').mockReturnValue(Date.parse('2030-05-06T23:59:00Z'))
    vi.stubEnv('SOURCE_DATE_EPOCH', '')
    expect((await seen(renderer.draw('pie'))).now).toBe(Date.parse('2030-05-06T00:00:00Z'))
    vi.stubEnv('SOURCE_DATE_EPOCH', '0')
    expect((await seen(renderer.draw('pie'))).now).toBe(0)
    vi.stubEnv('SOURCE_DATE_EPOCH', 'today')
    await expect(renderer.draw('pie')).rejects.toThrow(
      'SOURCE_DATE_EPOCH must be a whole number of seconds, not "today"',
    )
  })

  test("finds icon packs from the site's root, and Font Awesome without its being named", async () => {
    const root = scratchFolder({ ...installed('own'), ...installed('fa7-brands') })
    const { workerData } = await seen(open({ iconPacks: ['own'] }, { root }).draw('pie'))
    expect(workerData.iconPacks.slice(0, 2)).toEqual(
      ['own', 'fa7-brands'].map((name) => path.join(root, `node_modules/@iconify-json/${name}/icons.json`)),
    )
  })

  test.each([
    [{ iconPacks: ['absent'] }, 'Run: npm install @iconify-json/absent'],
    [{ font: { family: 'A', files: ['gone.ttf'] } }, /`font.files` names .*gone\.ttf, which does not exist/],
  ])('says what is missing for %j', async (options, message) => {
    await expect(open(options).draw('pie')).rejects.toThrow(message)
  })
})

describe('the cache', () => {
  test('spares a later build from starting a worker, also for a diagram that needs the browser', async () => {
    const code = `${withRenderer({ cache: scratchFolder() })}
      let workers = 0
      process.on('worker', () => workers++)
      const results = [(await renderer.draw('pie')).svg, await renderer.draw('math').catch(String)]
      console.log(JSON.stringify({ results, workers }))`
    const [cold, warm] = [JSON.parse((await runModule(code)).stdout), JSON.parse((await runModule(code)).stdout)]
    expect(cold.workers).toBe(1)
    expect(warm).toEqual({ ...cold, workers: 0 })
  })

  test('misses when anything that shapes the drawing changes, and hits in a moved checkout', async () => {
    const cache = scratchFolder()
    const base = { cache, font: { family: 'A', files: ['a.ttf'] }, iconPacks: ['own'] }
    const site = (changes = {}) => scratchFolder({ 'a.ttf': 'one', ...installed('own'), ...changes })
    const root = site()
    const drawings = [
      await open(base, { root }).draw('pie'),
      await open(base, { root }).draw('pie 2'),
      await open(base, { root }).draw('pie', { alt: 'A' }),
      await open(base, { root }).draw('pie', { mode: 'dark' }),
      await open(base, { root, hash: 'newer' }).draw('pie'),
      await open(base, { root: site({ 'a.ttf': 'two' }) }).draw('pie'),
      await open(base, { root: site(installed('own', { dot: { body: '' } })) }).draw('pie'),
    ]
    for (const change of [{ theme: 'forest' }, { contrast: false }, { darkSelector: '.x' }, { mermaid: { a: 1 } }]) {
      drawings.push(await open({ ...base, ...change }, { root }).draw('pie'))
    }
    expect(new Set(drawings.map(({ svg }) => svg)).size).toBe(drawings.length)
    expect(await open({ ...base, limits: { seconds: 5 } }, { root: site() }).draw('pie')).toEqual(drawings[0])
  })

  test('keeps a diagram that reads the clock only for its own time', async () => {
    const renderer = open({ cache: scratchFolder() })
    const at = (epoch, source) => {
      vi.stubEnv('SOURCE_DATE_EPOCH', epoch)
      return seen(renderer.draw(source))
    }
    expect(await at('1', 'clock')).toEqual(await at('1', 'clock'))
    expect((await at('2', 'clock')).now).toBe(2000)
    expect(await at('1', 'pie')).toEqual(await at('2', 'pie'))
  })

  test.each([
    ['empty', (file) => writeFileSync(file, '')],
    ['cut short', (file) => writeFileSync(file, readFileSync(file).subarray(0, 90))],
    ['changed', (file) => writeFileSync(file, readFileSync(file, 'utf8').replace('"width":1', '"width":7'))],
    ["another diagram's", (file, other) => copyFileSync(other, file)],
  ])('takes an entry that is %s for a miss, and writes it again', async (_, damage) => {
    const cache = scratchFolder()
    const renderer = open({ cache })
    const first = await renderer.draw('pie')
    const [file] = filesIn(cache)
    await renderer.draw('other')
    damage(
      file,
      filesIn(cache).find((each) => each !== file),
    )
    const second = await renderer.draw('pie')
    expect(second).toMatchObject({ type: 'pie', width: 1 })
    expect(second.svg).not.toBe(first.svg)
    expect(await renderer.draw('pie')).toEqual(second)
  })

  const fail = () => {
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' })
  }
  test.each([
    // Modes do not stop root, but nobody can make a folder in a file.
    ['a folder that cannot be written', () => path.join(scratchFolder({ file: '' }), 'file/cache')],
    ['a store that throws', () => ({ get: fail, set: fail })],
    ['a store that rejects', () => ({ get: async () => fail(), set: async () => fail() })],
    ['a full store that returns rubbish', () => ({ get: () => ({ svg: 1 }), set: fail })],
  ])('draws with %s, and warns once', async (_, cache) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const renderer = open({ cache: cache() })
    expect([(await renderer.draw('one')).type, (await renderer.draw('two')).type]).toEqual(['one', 'two'])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot use its cache')]])
  })

  test("uses a store of the site's own, and keeps no error in it", async () => {
    const cache = new Map()
    const first = await open({ cache }).draw('pie')
    await expect(open({ cache }).draw('wrong')).rejects.toThrow()
    expect(await open({ cache }).draw('pie')).toEqual(first)
    expect(cache.size).toBe(1)
  })

  test('two builds at once leave one whole entry for each diagram', async () => {
    const cache = scratchFolder()
    const sources = Array.from({ length: 60 }, (_, index) => `d${index}`)
    const code = `${withRenderer({ cache })}
      for (const source of ${JSON.stringify(sources)}) console.log((await renderer.draw(source)).type)`
    const expected = { stdout: `${sources.join('\n')}\n`, stderr: '' }
    expect(await Promise.all([runModule(code), runModule(code)])).toEqual([expected, expected])
    expect(filesIn(cache)).toHaveLength(60)
    const renderer = open({ cache })
    for (const source of sources) expect((await seen(renderer.draw(source))).pid).not.toBe(process.pid)
  })
})
