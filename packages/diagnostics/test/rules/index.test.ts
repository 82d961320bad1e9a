import { expect, test } from 'vitest'
import { readDiagram } from '../../src/diagram.ts'
import { KEYWORDS } from '../../src/keywords.ts'
import { RULES } from '../../src/rules/index.ts'

test('every rule is listed under a key that some diagram has, since it would otherwise never run', () => {
  const known = ['any', 'header', ...new Set(KEYWORDS.map((keyword) => readDiagram([keyword]).type))]
  const unknown = RULES.flatMap(Object.keys).filter((key) => !known.includes(key))
  expect(unknown, `The keys are: ${known.join(', ')}`).toEqual([])
})
