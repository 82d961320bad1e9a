import { expect, test } from 'vitest'
import { forbidsInlineStyles } from '../src/csp.ts'

const INLINE = "'unsafe-inline'"
const allowing = (...resources: unknown[]) => ({ security: { csp: { styleDirective: { resources } } } })

test.each([
  [{ security: { csp: false } }, false],
  [{ experimental: { csp: true } }, true],
  [allowing("'self'"), true],
  [allowing(INLINE), false],
  [allowing("'self'", { resource: INLINE, kind: 'attribute' }), true],
  [allowing(INLINE, { resource: "'self'", kind: 'element' }), true],
])('%j forbids inline styles: %s', (config, forbids) => {
  expect(forbidsInlineStyles(config)).toBe(forbids)
})
