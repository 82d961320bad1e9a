import { testFixes } from './test-fixes.js'

testFixes('C4Context\nPerson(a, "A")', [
  ['person(b, "B")', 'Person(b, "B")'],
  ['a --> a : x', 'Rel(a, a, "x")'],
  ['person(b, "B")\na --> b : x\na --> b', 'Person(b, "B")\nRel(a, b, "x")\nRel(a, b, " ")'],
])
