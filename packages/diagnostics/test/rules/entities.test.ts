import { testFixes } from './test-fixes.js'

testFixes('sequenceDiagram', [
  ['A->>B: a;<br/>b', 'A->>B: a#59;<br/>b'],
  ['A->>B: for (i=0; i<n; i++)', 'A->>B: for (i=0#59; i<n#59; i++)'],
  ['A->>B: a; b: c', 'A->>B: a#59; b: c'],
  ['A->>B: &lt;x&gt;', 'A->>B: #lt;x#gt;'],
  ['participant A as a; b', 'participant A as a#59; b'],
  ['title: a; b', 'title: a#59; b'],
])

testFixes('stateDiagram-v2', [
  ['a --> b: x;<br/>y-z w', 'a --> b: x#59;<br/>y-z w'],
  ['a --> b: x::y', 'a --> b: x#58;#58;y'],
  ['a : x; y-z', 'a : x#59; y-z'],
  ['note right of a: x: y', 'note right of a: x#58; y'],
  ['note right of a: x; y-z', 'note right of a: x#59; y-z'],
  [
    'a --> b: one; two-three\nb --> c: four; five\nc --> d: six;',
    'a --> b: one#59; two-three\nb --> c: four#59; five\nc --> d: six;',
  ],
])

testFixes('classDiagram', [
  ['A --> B : a: b', 'A --> B : a#58; b'],
  ['A --> B : a; b', 'A --> B : a#59; b'],
  ['A : +f(a: int) void', 'A : +f(a#58; int) void'],
  ['A : +x: int', 'A : +x#58; int'],
  ['class A {\n+f(a: {x}) int\n}', 'class A {\n+f(a: #123;x#125;) int\n}'],
  ['class A {\n+x: {a: b}\n}', 'class A {\n+x: #123;a: b#125;\n}'],
])

testFixes('timeline', [
  ['10:30 : a', '10#58;30 : a'],
  ['section a: b\n2020 : x', 'section a#58; b\n2020 : x'],
])

testFixes('journey', [
  ['a; b: 5: Me', 'a#59; b: 5: Me'],
  ['a #1: 5: Me', 'a #35;1: 5: Me'],
  ['section a: b\nx: 5: Me', 'section a#58; b\nx: 5: Me'],
])
