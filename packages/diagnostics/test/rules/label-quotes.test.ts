import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['A[it\'s "x"] --> B', 'A["it\'s #quot;x#quot;"] --> B'],
  ['A["a \\"b\\" c"] --> B', 'A["a #quot;b#quot; c"] --> B'],
  ['A -- say "a" --> B', 'A -- "say #quot;a#quot;" --> B'],
  ['A -. a.b .-> B', 'A -. "a.b" .-> B'],
  ['A -->|a|b| B', 'A -->|"a|b"| B'],
  ['A[`a (b)`]', 'A["`a (b)`"]'],
  ['A["`a` and `b`"]', 'A["#96;a#96; and #96;b#96;"]'],
  ['A["`a` b"]', 'A["#96;a#96; b"]'],
  ['A[fa:fa-x a (b)]', 'A["fa:fa-x a (b)"]'],
  ['A((a (b)))', 'A(("a (b)"))'],
  ['A([a (b)])', 'A(["a (b)"])'],
  ['A[[a (b)]]', 'A[["a (b)"]]'],
  ['A{{a (b)}}', 'A{{"a (b)"}}'],
  ['A[/a (b)/]', 'A[/"a (b)"/]'],
  ['A[a<br/>(b)]:::c --> B', 'A["a<br/>(b)"]:::c --> B'],
  ['A[GET /u/{id}]', 'A["GET /u/{id}"]'],
])

testFixes('classDiagram', [['class A[Label]', 'class A["Label"]']])

testFixes('mindmap\n  root', [['    x((a (b)))', '    x(("a (b)"))']])

testFixes('block-beta', [
  ['a[x y] b(z)', 'a["x y"] b("z")'],
  ['a["x"] b[f (x)]', 'a["x"] b["f (x)"]'],
  ['a b\na -- x --> b', 'a b\na -- "x" --> b'],
])

testFixes('radar-beta', [
  ['axis a[Speed], b[Power]\ncurve c[X]{1,2}', 'axis a["Speed"], b["Power"]\ncurve c["X"]{1,2}'],
])
