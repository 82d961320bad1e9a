import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['"A b" --> "C d"', 'A_b["A b"] --> C_d["C d"]'],
  ['A --> "C d"', 'A --> C_d["C d"]'],
  [
    'subgraph Web Tier\nA\nend\nB --> Web Tier\nstyle Web Tier fill:red',
    'subgraph Web_Tier["Web Tier"]\nA\nend\nB --> Web_Tier\nstyle Web_Tier fill:red',
  ],
  [
    'subgraph "Web Tier"\nA["Web Tier"]\nend\nstyle "Web Tier" fill:red',
    'subgraph Web_Tier["Web Tier"]\nA["Web Tier"]\nend\nstyle Web_Tier fill:red',
  ],
])
