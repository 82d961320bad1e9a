import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { createPress } from '@mermaid-press/host'
import { afterEach, expect, test, vi } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { openCacheRecord } from '../src/cache-record.ts'

afterEach(() => vi.unstubAllEnvs())

function recordIn(root: string, options = {}) {
  return openCacheRecord(path.join(root, 'cache'), createPress(options, { root }))
}

test('the stamp follows the content of a font', () => {
  const root = scratchFolder({ 'own.woff2': 'one' })
  const options = { font: { family: 'Own', files: ['own.woff2'] } }
  const { stamp } = recordIn(root, options)
  expect(recordIn(root, options).stamp).toBe(stamp)
  writeFileSync(path.join(root, 'own.woff2'), 'two')
  expect(recordIn(root, options).stamp).not.toBe(stamp)
})

test('the stamp follows the date only once a diagram shows it', () => {
  const root = scratchFolder()
  const { stamp } = recordIn(root)
  vi.stubEnv('SOURCE_DATE_EPOCH', '0')
  recordIn(root).dependOnClock()
  expect(recordIn(root).stamp).toBe(stamp)
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400')
  expect(recordIn(root).stamp).not.toBe(stamp)
})

test('nothing is trusted with the cache turned off, or from a damaged record', () => {
  const root = scratchFolder()
  expect(recordIn(root, { cache: false }).stamp).not.toBe(recordIn(root, { cache: false }).stamp)
  const { stamp } = recordIn(root)
  writeFileSync(path.join(root, 'cache/record.json'), '{"stamp')
  expect(recordIn(root).stamp).not.toBe(stamp)
})
