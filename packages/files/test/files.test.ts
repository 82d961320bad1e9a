import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { decodeText, writeAtomically } from '../src/index.ts'

const text = 'graph TD\r\n  é --> 图\r\n'

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16LE', Buffer.from(text, 'utf16le')],
  ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes, 'a.mmd').text).toBe(text)
})

test('refuses a legacy code page, naming the file and line', () => {
  expect(() => decodeText(Buffer.from('graph TD\ncafé', 'latin1'), 'a.mmd')).toThrow(/^a\.mmd:2: .*Windows-1252/)
})

test('writes through a link, keeps the mode and leaves nothing beside the file', async () => {
  const folder = scratchFolder()
  const [file, link] = [path.join(folder, 'file'), path.join(folder, 'link')]
  writeFileSync(file, 'old')
  chmodSync(file, 0o640)
  symlinkSync(file, link)
  await writeAtomically(link, 'new')
  expect(readFileSync(file, 'utf8')).toBe('new')
  expect(lstatSync(link).isSymbolicLink()).toBe(true)
  expect(statSync(file).mode & 0o777).toBe(0o640)
  expect(readdirSync(folder).sort()).toEqual(['file', 'link'])
})

test.each(['A\0-->B', 'AB\0-->C', 'A\0-->BC', 'AB\0-->CD'])('does not take a stray NUL for UTF-16: %j', (line) => {
  expect(() => decodeText(Buffer.from(`graph TD\n${line}\n`), 'a.mmd')).toThrow(/^a\.mmd:2: .*NUL/)
})
