import { testFixes } from './test-fixes.js'

testFixes('stateDiagram-v2', [
  ['a --> b --> c', 'a --> b\nb --> c'],
  ['state a as "x y"', 'state "x y" as a'],
  ['note over a: x', 'note right of a: x'],
  ['note right of a\nx\nend', 'note right of a\nx\nend note'],
  ['a --> b --> [*]', 'a --> b\nb --> [*]'],
])
