import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['subgraph a "Title"\nA\nend', 'subgraph a["Title"]\nA\nend'],
  ['subgraph a(Title)\nA\nend', 'subgraph "a(Title)"\nA\nend'],
  ['subgraph a {\nA\n}', 'subgraph a\nA\nend'],
  ['subgraph a["x"]:::c\nA\nend', 'subgraph a["x"]\nA\nend\nclass a c'],
])
