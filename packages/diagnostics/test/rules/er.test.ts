import { testFixes } from './test-fixes.js'

testFixes('erDiagram', [
  ['A ||--o{ B', 'A ||--o{ B : ""'],
  ['A ||--o{ B : has many', 'A ||--o{ B : "has many"'],
  ['A ||--o{ B : to', 'A ||--o{ B : "to"'],
  ['A ||--o{ B :', 'A ||--o{ B : ""'],
])
