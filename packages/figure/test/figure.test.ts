import { expect, test } from 'vitest'
import { contrastRatio } from '../src/index.ts'

test('contrast is WCAG’s, and counts the text’s transparency', () => {
  const white = [255, 255, 255, 1]
  expect(contrastRatio([0, 0, 0, 1], white)).toBeCloseTo(21)
  expect(contrastRatio([118, 118, 118, 1], white)).toBeCloseTo(4.54)
  expect(contrastRatio([0, 0, 0, 0], white)).toBe(1)
})
