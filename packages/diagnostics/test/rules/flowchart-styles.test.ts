import { testFixes } from './test-fixes.js'

testFixes('', [
  ['graph TD\nA\nclick A call cb()  \nB', 'graph TD\nA\nclick A call cb()\nB'],
  ['graph TD\nA\nclick A cb "tip"  \nB', 'graph TD\nA\nclick A cb "tip"\nB'],
  ['graph TD\nA\nclick A call cb() "t"  \nB', 'graph TD\nA\nclick A call cb() "t"\nB'],
])

testFixes('flowchart TD', [
  ['A[x]::a', 'A[x]:::a'],
  ['A[x] ::: a', 'A[x]:::a'],
  ['A:::a[x]', 'A[x]:::a'],
  ['A[x] :::a', 'A[x]:::a'],
  ['A\nstyle A fill=#f00', 'A\nstyle A fill:#f00'],
  ['A\nstyle A {fill:#f00}', 'A\nstyle A fill:#f00'],
  ['A\nstyle A font-family:"Arial"', 'A\nstyle A font-family:Arial'],
  ['A\nstyle A fill:#f00,', 'A\nstyle A fill:#f00'],
  ['A\nclick A href https://x.org/a', 'A\nclick A href "https://x.org/a"'],
])
