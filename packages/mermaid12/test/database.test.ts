import { expect, test } from 'vitest'
import { describeDatabase } from '../src/database.ts'

const graph = (nodes, edges) => describeDatabase('flowchart-v2', { getData: () => ({ nodes, edges }) }).description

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
  expect(describeDatabase('radar', {})).toEqual({ name: 'Radar diagram', description: '', isEnglish: true })
})
