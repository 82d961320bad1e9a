import { expect, test } from 'vitest'
import { contrastRatio, describeDiagram, readableOn } from '../src/index.ts'

test('contrast is WCAG’s, and counts the text’s transparency', () => {
  const white = [255, 255, 255, 1]
  expect(contrastRatio([0, 0, 0, 1], white)).toBeCloseTo(21)
  expect(contrastRatio([118, 118, 118, 1], white)).toBeCloseTo(4.54)
  expect(contrastRatio([0, 0, 0, 0], white)).toBe(1)
  expect([readableOn(white), readableOn([0, 0, 128, 1])]).toEqual(['#111111', '#ffffff'])
})

const graph = (nodes, edges) => describeDiagram('flowchart-v2', { getData: () => ({ nodes, edges }) }).description

test('a description reads labels without their markup, and names what is not connected', () => {
  const nodes = [{ id: 'a', label: '<b>One</b><br>ﬂ°amp¶ß two' }, { id: 'b', label: '1 < 2' }, { id: 'c' }]
  const edges = [
    { start: 'a', end: 'b' },
    { start: 'a', end: 'c', thickness: 'invisible' },
  ]
  expect(graph(nodes, edges)).toBe('One & two to 1 < 2. Also c.')
})

test('a long description is cut, and says so', () => {
  expect(graph([], Array(70).fill({ start: 'a', end: 'b' }))).toMatch(/a to b\. And 10 more\.$/)
})

test('a database that tells nothing still gives a name', () => {
  expect(describeDiagram('radar', {})).toEqual({ name: 'Radar diagram', description: '' })
})
