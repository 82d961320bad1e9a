import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['A -->|| B', 'A --> B'],
  ['A --> B : a (b)', 'A -->|"a (b)"| B'],
  ['A[x] --> B[y] : go', 'A[x] -->|go| B[y]'],
  ['A --> B, C', 'A --> B & C'],
  ['A, B --> C', 'A & B --> C'],
  ['A <-- B', 'B --> A'],
  ['A <--|x| B', 'B -->|x| A'],
  ['A -.-|x|> B', 'A -.-|x| B'],
  ['A[""] --> B', 'A[" "] --> B'],
])
