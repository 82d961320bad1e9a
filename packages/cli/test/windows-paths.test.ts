import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { locateImage } from '../src/convert/locate.ts'
import { findFiles } from '../src/documents/find.ts'
import { shown } from '../src/exit.ts'
import { imageLink } from '../src/render/links.ts'
import { targetsOf } from '../src/render/targets.ts'

const disk = vi.hoisted(() => ({ folders: [], files: [] }))

vi.mock('node:path', async (original) => ({ default: (await original()).win32 }))
vi.mock('node:fs', async (original) => {
  const { default: path } = await import('node:path')
  const has = (names, name) => names.some((each) => path.relative(each, name) === '')
  function statSync(name, options) {
    const isFile = has(disk.files, name)
    if (isFile || has(disk.folders, name)) return { isFile: () => isFile, isDirectory: () => !isFile }
    if (options?.throwIfNoEntry !== false) throw new Error('ENOENT')
  }
  return { ...(await original()), statSync }
})
vi.mock('globby', async (original) => ({
  ...(await original()),
  globby: async (pattern, { cwd }) => [`${cwd.replaceAll('\\', '/')}/${pattern.replace('*', 'found')}`],
}))

beforeEach(() => {
  Object.assign(disk, { folders: [], files: [] })
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue('C:\\site')
  onTestFinished(() => cwd.mockRestore())
})

const outputsOf = (inputs, output) => targetsOf(inputs, { output }).map((target) => target.output)

test.each([
  ['on another drive', ['C:\\site\\a.md', 'D:\\out\\a.md'], 'D:\\out', ['D:\\out\\a.md']],
  ['named in another case', ['C:\\site\\a.md', 'C:\\site\\out\\a.md'], 'c:\\site\\OUT', ['c:\\site\\OUT\\a.md']],
  ['that is a drive', ['C:\\site\\a.md', 'D:\\a.md'], 'D:\\', ['D:\\a.md']],
])('what lies in an output folder %s is not an input', (_, inputs, output, outputs) => {
  expect(outputsOf(inputs, output)).toEqual(outputs)
})

test('inputs with no folder in common keep their drive or share as a folder', () => {
  expect(outputsOf(['C:\\docs\\a.mmd', 'D:\\docs\\a.mmd', '\\\\nas\\docs\\a.mmd'], 'out')).toEqual([
    'C:\\site\\out\\C\\docs\\a.svg',
    'C:\\site\\out\\D\\docs\\a.svg',
    'C:\\site\\out\\nas\\docs\\a.svg',
  ])
})

test('a Markdown file is not rewritten when its own folder is named in another case', () => {
  expect(outputsOf(['C:\\site\\docs\\a.md'], 'c:\\site\\Docs')).toEqual(['c:\\site\\Docs\\a.svg'])
})

test('outputs that differ only in case are one file', () => {
  expect(() => outputsOf(['C:\\site\\a.mmd', 'C:\\site\\A.mermaid'], 'out')).toThrow('would both become')
})

test('an image on another drive than its page is linked by its URL', () => {
  const linkTo = (image) => imageLink({ source: 'pie' }, {}, image, 'C:\\site\\a.md')
  expect(linkTo('c:\\site\\img\\a (1).svg')).toBe('![diagram](./img/a%20%281%29.svg)')
  expect(linkTo('D:\\img\\a (1).svg')).toBe('![diagram](file:///D:/img/a%20%281%29.svg)')
})

test('a file that is named in two cases is found once', async () => {
  disk.files = ['C:\\site\\a.md']
  expect((await findFiles(['a.md', 'c:\\site\\A.md'])).files).toEqual(['C:\\site\\a.md'])
})

test.each([
  ['docs\\*.md', 'C:\\site\\docs'],
  ['D:\\docs\\*.md', 'D:\\docs'],
  ['\\\\nas\\share\\docs\\*.md', '\\\\nas\\share\\docs'],
])('the glob %s is searched from %s', async (glob, folder) => {
  disk.folders = ['C:\\', 'C:\\site\\docs', 'D:\\', 'D:\\docs', '\\\\nas\\share\\', '\\\\nas\\share\\docs']
  expect(await findFiles([glob])).toEqual({ files: [`${folder}\\found.md`], folders: [folder], errors: [] })
})

test('an image is not looked for above the working folder, in whatever case that is named', () => {
  disk.files = ['C:\\a.png', 'C:\\site\\public\\b.png']
  const found = ['/a.png', '/b.png'].map((url) => locateImage(url, 'c:\\site\\posts\\a.md', 'C:\\site'))
  expect(found).toEqual([undefined, 'c:\\site\\public\\b.png'])
})

test('a path is shown whole only if it is far away', () => {
  process.cwd.mockReturnValue('C:\\a\\b\\c')
  const files = ['C:\\a\\..x\\a.md', 'C:\\x.md', 'D:\\x.md']
  expect(files.map(shown)).toEqual(['..\\..\\..x\\a.md', 'C:\\x.md', 'D:\\x.md'])
})
