import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { createPress } from '@mermaid-press/host'
import { afterEach, expect, test, vi } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { openLedger } from '../src/ledger.ts'

afterEach(() => vi.unstubAllEnvs())

function ledgerIn(root: string, options = {}) {
  return openLedger(path.join(root, 'cache'), createPress(options, { root }))
}

test('the stamp follows the content of a font', () => {
  const root = scratchFolder({ 'own.woff2': 'one' })
  const options = { font: { family: 'Own', files: ['own.woff2'] } }
  const { stamp } = ledgerIn(root, options)
  expect(ledgerIn(root, options).stamp).toBe(stamp)
  writeFileSync(path.join(root, 'own.woff2'), 'two')
  expect(ledgerIn(root, options).stamp).not.toBe(stamp)
})

test('the stamp follows the date only once a diagram shows it', () => {
  const root = scratchFolder()
  const { stamp } = ledgerIn(root)
  vi.stubEnv('SOURCE_DATE_EPOCH', '0')
  ledgerIn(root).dependOnClock()
  expect(ledgerIn(root).stamp).toBe(stamp)
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400')
  expect(ledgerIn(root).stamp).not.toBe(stamp)
})

test('nothing is trusted with the cache turned off, or from a damaged ledger', () => {
  const root = scratchFolder()
  expect(ledgerIn(root, { cache: false }).stamp).not.toBe(ledgerIn(root, { cache: false }).stamp)
  const { stamp } = ledgerIn(root)
  writeFileSync(path.join(root, 'cache/ledger.json'), '{"stamp')
  expect(ledgerIn(root).stamp).not.toBe(stamp)
})
