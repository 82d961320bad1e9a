import { testFixes } from './test-fixes.js'

testFixes('sequenceDiagram', [
  ['A->>+B: x\nalt a\nB-->>-A: y\nelse\nB-->>-A: z\nend', 'A->>+B: x\nalt a\nB-->>-A: y\nelse\nB-->>A: z\nend'],
])
