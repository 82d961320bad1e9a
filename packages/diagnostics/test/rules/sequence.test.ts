import { testFixes } from './test-fixes.js'

testFixes('sequenceDiagram', [
  ['Note over A,B,C: x', 'Note over A,C: x'],
  ['Note A: x', 'Note over A: x'],
  ['Note on A: x', 'Note over A: x'],
  ['participant A: x', 'participant A as x'],
  ['database D\nA->>D: x', 'participant D@{ "type": "database" }\nA->>D: x'],
  ['database D as Store', 'participant D@{ "type": "database" } as Store'],
  ['A<<-B: x', 'B->>A: x'],
  ['A<--B: x', 'B-->>A: x'],
  ['A-->|x|B', 'A-->B: x'],
  ['A->>B', 'A->>B:'],
  ['if x\nA->>B: x\nelse\nA->>B: y\nend', 'alt x\nA->>B: x\nelse\nA->>B: y\nend'],
  ['opt x\nA->>B: x\nelse\nA->>B: y\nend', 'alt x\nA->>B: x\nelse\nA->>B: y\nend'],
  ['par x\nA->>B: x\nelse\nA->>B: y\nend', 'par x\nA->>B: x\nand\nA->>B: y\nend'],
])
