import { expect, test } from 'vitest'
import { parseMeta } from '../src/meta.ts'

test.each([
  ['title="A b" alt=\'c "d"\'', { title: 'A b', alt: 'c "d"' }],
  ['title="say \\"hi\\""', { title: 'say "hi"' }],
  ['render=client viewer file=./a.mmd', { render: 'client', viewer: true, file: './a.mmd' }],
  ['viewer=false', { viewer: false }],
  ['{title="Braced" viewer=false}', { title: 'Braced', viewer: false }],
  ['{1,3} showLineNumbers "viewer" data-title=x ins="render=no"', {}],
])('reads %s', (text, meta) => {
  expect(parseMeta(text)).toEqual(meta)
})

test('names a wrong value and the right ones', () => {
  expect(() => parseMeta('render=browser')).toThrow('"render" cannot be "browser". It takes: auto, build, client')
})
