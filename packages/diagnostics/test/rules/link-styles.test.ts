import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['A-->B\nlinkStyle 3 stroke:red', 'A-->B\n%% linkStyle 3 stroke:red'],
  ['A-->B\nlinkStyle 0,3 stroke:red', 'A-->B\n%% linkStyle 0,3 stroke:red\nlinkStyle 0 stroke:red'],
  ['linkStyle 0 stroke:red\nA-->B', 'A-->B\nlinkStyle 0 stroke:red'],
])
