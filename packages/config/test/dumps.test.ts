import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { dumps, literalValues } from '../src/index.ts'

const evaluate = (value, globals = {}) => runInNewContext(`(${dumps(value)})`, globals)

test('unquotes carets at any depth, and gives ^^ one caret', () => {
  expect(dumps({ a: [{ b: '^onDrawn' }], c: '^^d', '^e': 'f^' })).toBe('{"a":[{"b":onDrawn}],"c":"^d","^e":"f^"}')
  expect(literalValues({ a: ['^^b', '^^^c', 1], d: 'e^^' })).toEqual({ a: ['^b', '^^c', 1], d: 'e^^' })
})

test('keeps data as it is, with nothing that ends a script element', () => {
  const data = { '</script>': ['</SCRIPT><!--', '\u2028\u2029', '"\\\n', '\ud800'], n: [NaN, -Infinity, null, true] }
  expect(dumps(data)).not.toMatch(/[<\u2028\u2029]/)
  expect(evaluate(data)).toEqual(data)
})

test('writes __proto__ as an ordinary key', () => {
  const result = evaluate(JSON.parse('{"__proto__":{"a":1}}'))
  expect(Object.keys(result)).toEqual(['__proto__'])
  expect(result.a).toBeUndefined()
})

test.each([
  ['1 + 1 // two', 2],
  ['2, // two', 2],
  ['2;\n', 2],
  ['1, 2', 2],
  ['{ a: 1, }', { a: 1 }],
  ['(() => { const a = 1 // </script>\n return a /* <!-- */ })()', 1],
  ['"</script><!--"', '</script><!--'],
  ['"\\</ScRiPt>"', '</ScRiPt>'],
  ['`</script>$' + '{1}<$' + '{"/"}`', '</script>1</'],
  ['/<!--/.test("<!--")', true],
  ['/(?<!--)a/.test("--a")', false],
  ['0</script/.test("script")', true],
  ['((b) => 0<!--b)(1)', true],
])('a caret means what was typed: %s', (code, value) => {
  expect(dumps([`^${code}`])).not.toMatch(/<\/script|<!--/i)
  expect(evaluate([`^${code}`, 'next'])).toEqual([value, 'next'])
})

test.each(['', ' // nothing', 'a b', 'a; b', '1) + (2', '1); (2', '1), (2', '"open', 'if (a) b', 'await a', '...a'])(
  'refuses the caret ^%s',
  (code) => expect(() => dumps({ a: { b: `^${code}` } })).toThrow('`a.b` is not a JavaScript expression'),
)

test('refuses what it cannot write', () => {
  const circle = { a: [] }
  circle.a.push(circle)
  expect(() => dumps(circle)).toThrow('`a[0]` holds itself')
  expect(() => dumps({ callback() {} })).toThrow('`callback` is not plain data')
})
