import { MermaidError } from 'mermaid'
import { expect, test } from 'vitest'
import { diagnose, fixDiagram } from '../src/index.ts'
import { parse, thrownBy } from './mermaid13.js'

const READ = "Cannot read properties of undefined (reading 'x')"

test.each([
  new TypeError(READ),
  new TypeError('Anything at all'),
  new RangeError('Invalid array length'),
  new ReferenceError('document is not defined'),
  new MermaidError('INTERNAL', 'Extension "a" failed in draw'),
  new Error(`Layout failed: ${READ}`),
  { message: 'node.getBBox is not a function' },
  { message: "undefined is not an object (evaluating 'a.x')" },
  { message: 'can\'t access property "x", a is undefined' },
  { code: 'SYNTAX', diagnostics: [{ code: 'UNEXPECTED', message: READ, range: { start: 18 } }] },
  `TypeError: ${READ}`,
  undefined,
])('blames Mermaid, and keeps the cause, for %s', async (thrown) => {
  const error = await diagnose('%% note\ngraph TD\nx', thrown, parse)
  expect(error).toMatchObject({ line: 2, column: 1, message: 'Mermaid failed while drawing this diagram', others: [] })
  expect(error.hint).toMatch(/^This is a fault of Mermaid’s/)
  expect(error.cause).toBe(thrown)
})

test.each([
  ['mindmap\n  a\n  x is not a function', /second root/],
  ['TypeError --> B', /not a diagram type/],
])('does not take the writer’s own words in %j for a fault', async (source, expected) => {
  expect((await diagnose(source, await thrownBy(source), parse)).message).toMatch(expected)
})

test('still explains a mistake, but fixes nothing, when the parser breaks', async () => {
  const source = 'graph TD\nA -> B'
  const broken = () => Promise.reject(new TypeError(READ))
  expect(await diagnose(source, await thrownBy(source), broken)).toMatchObject({ message: 'An arrow is written -->' })
  expect(await fixDiagram(source, broken)).toBeUndefined()
})
