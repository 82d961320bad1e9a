import { resolveOptions } from '@mermaid-press/config'
import { expect, onTestFinished, test } from 'vitest'
import { createSiteRenderer } from '../src/site-renderer.ts'

test('fixes a Gantt task that Mermaid refuses only while drawing', async () => {
  const renderer = createSiteRenderer(resolveOptions({ cache: false }))
  onTestFinished(() => renderer.close())
  const start = 'gantt\nA : a, 2030-01-01, 1d\nB : b, 2030-01-01, 2d\n'
  const wrong = `${start}C : c, after a, b, 1d`
  await expect(renderer.draw(wrong, {})).rejects.toMatchObject({ line: 4, hint: 'Write C : c, after a b, 1d' })
  expect((await renderer.fix(wrong)).source).toBe(`${start}C : c, after a b, 1d`)
})
