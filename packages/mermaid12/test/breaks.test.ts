import { expect, test } from 'vitest'
import { breakOpportunities } from '../src/headless/html/breaks.ts'

test.each([
  ['one two', 'one |two'],
  ['a/b well-known -5 3-4', 'a/b |well-|known |-5 |3-|4'],
  ['你好，世界。', '你|好，|世|界。'],
  ['（注）あ', '（注）|あ'],
  ['สวัสดีชาวโลก', 'สวัสดี|ชาว|โลก'],
  ['no\u00a0break', 'no\u00a0break'],
])('breaks %s as a browser does', (text, expected) => {
  const breaks = breakOpportunities(text)
  expect(
    text
      .split('')
      .map((character, at) => (breaks.has(at) ? `|${character}` : character))
      .join(''),
  ).toBe(expected)
})
