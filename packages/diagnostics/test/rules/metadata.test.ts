import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['A@{ shape: rect label: "x" }', 'A@{ shape: rect, label: "x" }'],
  ['A@{ shape: Rect }', 'A@{ shape: rect }'],
])

testFixes('kanban\n  Todo', [
  ['    a[x]\n    @{ assigned: b }', '    a[x]@{ assigned: b }'],
  ['    a[x]@{ assigned: b }\n    @{ ticket: c }', '    a[x]@{ assigned: b, ticket: c }'],
  ['    a[x] @{ assigned: b }', '    a[x]@{ assigned: b }'],
  ['    a[x]@{ assigned: b ticket: c }', '    a[x]@{ assigned: b, ticket: c }'],
  ['    a[x]@{ assigned: @b }', '    a[x]@{ assigned: "@b" }'],
  ['    a[x]@{ assigned: b }@{ ticket: c }', '    a[x]@{ assigned: b, ticket: c }'],
])
