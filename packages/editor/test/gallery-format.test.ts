import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readGallery, writeGallery } from '../src/gallery/format.ts'

// People keep such files. The sample never changes: a new version gets a sample of its own.
const SAMPLE = readFileSync(new URL('fixtures/gallery-v1.json', import.meta.url), 'utf8').replaceAll('\r\n', '\n')

test('reads a gallery of version 1, and writes it back the same', () => {
  const sketches = readGallery(SAMPLE, 'gallery.json')
  expect(sketches.map(({ title }) => title)).toEqual(['Release train', 'Pets'])
  expect(sketches[0]).toMatchObject({
    source: 'flowchart LR\n  tag[Tag] --> ship["Ship 出荷"]',
    positions: { tag: { x: -20, y: 40.5 } },
    versions: [{ source: 'flowchart LR\n  tag[Tag] --> wait[Wait]' }],
  })
  expect(writeGallery(sketches)).toBe(SAMPLE)
})

test('reads a gallery that was saved again with a byte-order mark and CRLF', () => {
  expect(readGallery(`\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`, 'a.json')).toEqual(readGallery(SAMPLE, 'a.json'))
})

test.each([
  ['a file that is cut short', SAMPLE.slice(0, 200), 'This is not JSON'],
  ['other JSON', '{"name":"site"}', 'This is not a gallery'],
  ['a later version', SAMPLE.replace('"version": 1', '"version": 2'), 'Its format is version 2'],
  ['a damaged diagram', SAMPLE.replace('"Pets"', '7'), 'diagrams.1.title'],
])('refuses %s, naming the file and the cause', (_, text, cause) => {
  expect(() => readGallery(text, 'old.json')).toThrow(`old.json: ${cause}`)
})
