import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { createFileSet } from '../src/edit/files.ts'

async function opened(content: string | Buffer, name = 'post.md', others = {}) {
  const folder = scratchFolder({ [name]: content, ...others })
  const file = path.join(folder, name)
  const set = createFileSet([file], folder)
  const [listed] = await set.list()
  const save = (source: string, index = 0) => set.save({ path: listed.path, version: listed.version, index, source })
  return { file, listed, save, bytes: () => readFileSync(file) }
}

const NEXT = 'graph TD\n\n  new'

test.each([
  ['CRLF', 'a\r\n```mermaid\r\ngraph TD\r\n  old\r\n```\r\n', 'a\r\n```mermaid\r\ngraph TD\r\n\r\n  new\r\n```\r\n'],
  ['mixed line ends', 'a\n```mermaid\ngraph TD\r\n  old\r\n```\nb', 'a\n```mermaid\ngraph TD\r\n\r\n  new\r\n```\nb'],
  ['a quote', '> ```mermaid\n> graph TD\n>   old\n> ```\n', '> ```mermaid\n> graph TD\n>\n>   new\n> ```\n'],
  ['a list', '1. ~~~mermaid x\n   pie\n   ~~~\n', '1. ~~~mermaid x\n   graph TD\n\n     new\n   ~~~\n'],
  ['a tab', '!!! note\n\n\t```mermaid\n\tpie\n\t```\n', '!!! note\n\n\t```mermaid\n\tgraph TD\n\n\t  new\n\t```\n'],
  ['an empty fence', '- ```mermaid\r\n  ```\r\n', '- ```mermaid\r\n  graph TD\r\n\r\n    new\r\n  ```\r\n'],
  ['an unclosed fence', '```mermaid\npie', '```mermaid\ngraph TD\n\n  new'],
  ['an empty unclosed fence', '```mermaid', '```mermaid\ngraph TD\n\n  new'],
  ['a byte-order mark', '\uFEFF```mermaid\npie\n```', '\uFEFF```mermaid\ngraph TD\n\n  new\n```'],
])('writes a fence back and no other byte, with %s', async (_, before, after) => {
  const { save, bytes } = await opened(before)
  expect((await save(NEXT)).file.diagrams[0].source).toBe(NEXT)
  expect(String(bytes())).toBe(after)
})

test.each([
  ['blank lines at its end', 'pie\r\n\r\n', 'graph TD\r\n\r\n  new\r\n\r\n'],
  ['no last line end', 'pie', 'graph TD\n\n  new'],
  ['a fence around it', '```mermaid\npie\n```\n', '```mermaid\ngraph TD\n\n  new\n```\n'],
  ['nothing in it', '', 'graph TD\n\n  new\n'],
])('writes a .mmd file with %s', async (_, before, after) => {
  const { save, bytes } = await opened(before, 'a.mmd')
  await save(`${NEXT}\n`)
  expect(String(bytes())).toBe(after)
})

test('keeps UTF-16, and changes only the chosen one of two equal fences', async () => {
  const page = (last: string) =>
    Buffer.from(`\uFEFF\`\`\`mermaid\npie\n\`\`\`\n\n\`\`\`mermaid\n${last}\n\`\`\`\n`, 'utf16le')
  const { save, bytes } = await opened(page('pie'))
  await save('pie title 円', 1)
  expect(bytes()).toEqual(page('pie title 円'))
})

test.each([
  ['pie\n```\n# Prose', 'would end its fence'],
  [' \n', 'is empty'],
])('refuses %j, and leaves the file', async (source, cause) => {
  const { save, bytes } = await opened('```mermaid\npie\n```\n')
  await expect(save(source)).rejects.toThrow(new RegExp(`post.md:2: Not saved.*${cause}`))
  expect(String(bytes())).toBe('```mermaid\npie\n```\n')
})

test('saves one of two edits of the same version, and none into a changed or deleted file', async () => {
  const { save, bytes, file } = await opened('pie\n', 'a.mmd')
  const answers = await Promise.all([save('pie title One'), save('pie title Two')])
  expect(answers.map(({ isSaved }) => isSaved)).toEqual([true, false])
  writeFileSync(file, 'pie\n\n')
  expect((await save('pie title Three')).isSaved).toBe(false)
  expect(String(bytes())).toBe('pie\n\n')
  rmSync(file)
  expect(await save('pie')).toMatchObject({ isSaved: false, file: { error: expect.stringContaining('no such file') } })
})

test('does not offer a fence whose text is in a file that it was not given', async () => {
  const { listed } = await opened('```mermaid file=./a.mmd\n```\n', 'post.md', { 'a.mmd': 'pie' })
  expect(listed.diagrams).toEqual([])
})
