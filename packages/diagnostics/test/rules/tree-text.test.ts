import { testFixes } from './test-fixes.js'

testFixes('mindmap\n  root', [
  ['    Load (kg) / Volume', '    ["Load (kg) / Volume"]'],
  ['    f(x) and g(y)', '    ["f(x) and g(y)"]'],
  ['    a[0] b', '    ["a[0] b"]'],
  ['    a {b} c', '    ["a {b} c"]'],
  ['    a (b (c))', '    ["a (b (c))"]'],
  ['    (a) b', '    ["(a) b"]'],
  ['    1) first', '    ["1) first"]'],
  ['    f()', '    ["f()"]'],
  ['    a :)', '    ["a :)"]'],
  ['    x(a) y "z"', '    ["x(a) y #quot;z#quot;"]'],
  ['    a[x]:::b', '    a[x]\n    :::b'],
  ['    a[x] ::icon(fa fa-x)', '    a[x]\n    ::icon(fa fa-x)'],
  ['    - a (b) c', '    ["- a (b) c"]'],
])

testFixes('kanban\n  Todo', [
  ['    Fix (a) now', '    ["Fix (a) now"]'],
  ['    [Fix (a) now]', '    ["Fix (a) now"]'],
  ['    mail a@b.c', '    ["mail a@b.c"]'],
])

testFixes('mindmap\n  root (Main)', [
  [
    '    Load (kg) / Volume\n    Head (18)\n    id(Shape)',
    '    ["Load (kg) / Volume"]\n    ["Head (18)"]\n    id(Shape)',
  ],
])
