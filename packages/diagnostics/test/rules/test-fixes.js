import { expect, test } from 'vitest'
import { fixDiagram } from '../../src/index.ts'
import { verify } from '../mermaid13.js'

/** Tests that each wrong text becomes the right one. Both stand below `start`, unless that is empty. */
export function testFixes(start, cases) {
  const whole = (text) => `${start && `${start}\n`}${text}\n`
  test.each(cases)('fixes %j', async (wrong, right) => {
    expect((await fixDiagram(whole(wrong), verify))?.source).toBe(whole(right))
  })
}
