import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [['A[a\nb (c)] --> B', 'A["a\nb (c)"] --> B']])

testFixes('sequenceDiagram', [
  ['note over A\none\ntwo\nend note', 'note over A: one<br/>two'],
  ['Note over A: one\n  two; x\n  - three', 'Note over A: one<br/>two#59; x<br/>- three'],
])
