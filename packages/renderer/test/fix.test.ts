import { resolveOptions } from '@mermaid-press/config'
import { expect, onTestFinished, test } from 'vitest'
import { createDrawer } from '../src/drawer.ts'

test('fixes a Gantt task that Mermaid refuses only while drawing', async () => {
  const drawer = createDrawer(resolveOptions({ cache: false }))
  onTestFinished(() => drawer.close())
  const start = 'gantt\nA : a, 2030-01-01, 1d\nB : b, 2030-01-01, 2d\n'
  const wrong = `${start}C : c, after a, b, 1d`
  await expect(drawer.draw(wrong, {})).rejects.toMatchObject({ line: 4, hint: 'Write C : c, after a b, 1d' })
  expect((await drawer.fix(wrong)).source).toBe(`${start}C : c, after a b, 1d`)
})
