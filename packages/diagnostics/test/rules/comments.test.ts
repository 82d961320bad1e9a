import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [['subgraph a\nA\nend %% c', 'subgraph a\nA\n%% c\nend']])

testFixes('erDiagram', [['A {\nint id // c\n}', 'A {\n%% c\nint id\n}']])
