import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['A ->> B: hi', 'A -->|hi| B'],
  ['A --.-> B', 'A -.-> B'],
  ['A -- x -.-> B', 'A -. x .-> B'],
  ['A -. x --> B', 'A -. x .-> B'],
  ['A == x --> B', 'A == x ==> B'],
])

testFixes('sequenceDiagram', [
  ['A<->B: x', 'A<<->>B: x'],
  ['A..>B: x', 'A-->>B: x'],
  ['A--->>B: x', 'A-->>B: x'],
  ['A>>B: x', 'A->>B: x'],
])

testFixes('classDiagram', [
  ['A -.-> B', 'A ..> B'],
  ['A ---> B', 'A --> B'],
])

testFixes('requirementDiagram', [['a - satisfies --> b', 'a - satisfies -> b']])

testFixes('xychart-beta', [['y-axis "S" 0 to 5\nbar [1]', 'y-axis "S" 0 --> 5\nbar [1]']])
