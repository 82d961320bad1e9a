import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { FLOW, fence, project } from './command.ts'

function colorsIn(png: Buffer): Set<string> {
  const { data } = PNG.sync.read(png)
  return new Set(Array.from({ length: data.length / 4 }, (_, at) => data.toString('hex', at * 4, at * 4 + 3)))
}

test('a PNG has the fallback of a variable, or else a neutral colour', () => {
  const site = project({ 'a.mmd': `${FLOW}\n  style A fill:var(--brand, #0a7d55)\n  style B fill:var(--other)` })
  expect(site.run('render a.mmd -o a.png')).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') })
  expect([...colorsIn(site.bytes('a.png'))]).toEqual(expect.arrayContaining(['0a7d55', 'e9edf3']))
})

test('`-t site` draws in the neutral colours, also to a PDF', () => {
  const site = project({ 'a.mmd': FLOW })
  expect(site.run('render a.mmd -t site -s 2 -o a.png').status).toBe(0)
  expect(colorsIn(site.bytes('a.png'))).toContain('5472a6')
  expect(site.run('render a.mmd -t site -o a.pdf')).toMatchObject({ status: 0 })
})

test.each([
  ['oklch(62.8% 0.2577 29.23)', 'ff0000'],
  ['color-mix(in srgb, blue, black 60%)', '000066'],
  ['hwb(120 0% 0%)', '00ff00'],
])('`-b` takes %s', (color, hex) => {
  const site = project({ 'a.mmd': FLOW })
  expect(site.run(['render', 'a.mmd', '-o', 'a.png', '-b', color]).status).toBe(0)
  expect(PNG.sync.read(site.bytes('a.png')).data.toString('hex', 0, 3)).toBe(hex)
})

test('`check` takes variables, and fixes a mistake beside one without touching it', () => {
  const styled = `${FLOW}\n  style A fill:var(--brand, rgb(1, 2, 3))`
  const site = project({ 'right.md': fence(styled), 'wrong.md': fence(`${styled}\n  C[Build (fast)]`) })
  expect(site.run('check right.md').status).toBe(0)
  const { stdout, stderr } = site.run('check wrong.md')
  expect(stdout + stderr).toContain('wrong.md:5:11')
  site.run('check wrong.md --fix')
  expect(site.text('wrong.md')).toBe(fence(`${styled}\n  C["Build (fast)"]`))
})
