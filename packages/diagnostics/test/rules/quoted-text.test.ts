import { testFixes } from './test-fixes.js'

testFixes('stateDiagram-v2', [['state "a "b" c" as d', 'state "a #quot;b#quot; c" as d']])

testFixes('classDiagram', [
  ['note for A hello', 'note for A "hello"'],
  ['note "a "b" c"', 'note "a #quot;b#quot; c"'],
])

testFixes('pie', [
  ['"a "b" c": 1', '"a #quot;b#quot; c": 1'],
  ['a: b: 1', '"a: b": 1'],
])

testFixes('quadrantChart', [
  ['A (b): [0.1, 0.2]', '"A (b)": [0.1, 0.2]'],
  ['A: b: [0.1, 0.2]', '"A: b": [0.1, 0.2]'],
  ['x-axis Low (a) --> High (b)', 'x-axis "Low (a)" --> "High (b)"'],
  ['x-axis Low: a --> High', 'x-axis "Low: a" --> High'],
  ['quadrant-1 Do (now)', 'quadrant-1 "Do (now)"'],
])

testFixes('requirementDiagram', [
  [
    'requirement a {\nid: DOCK-12\ntext: a, b: c <d> e=f "x"\n}',
    'requirement a {\nid: "DOCK-12"\ntext: "a, b: c <d> e=f #quot;x#quot;"\n}',
  ],
  ['requirement a-b {\nid: 1\n}', 'requirement "a-b" {\nid: 1\n}'],
  ['element a {\ntype: x-y\ndocref: a/b-c.md\n}', 'element a {\ntype: "x-y"\ndocref: "a/b-c.md"\n}'],
  ['requirement a {\ntext: test the thing\n}', 'requirement a {\ntext: "test the thing"\n}'],
  ['a-1 - satisfies -> b-2', '"a-1" - satisfies -> "b-2"'],
])

testFixes('xychart-beta', [
  ['title Sales (k$)\nbar [1]', 'title "Sales (k$)"\nbar [1]'],
  [
    'x-axis [Q1 2020, a-b, c/d, (e), é]\nbar [1,2,3,4,5]',
    'x-axis ["Q1 2020", "a-b", "c/d", "(e)", "é"]\nbar [1,2,3,4,5]',
  ],
  ["x-axis ['a b', 'c']\nbar [1,2]", 'x-axis ["a b", "c"]\nbar [1,2]'],
  ['x-axis Month (m) [a, b]\nbar [1,2]', 'x-axis "Month (m)" [a, b]\nbar [1,2]'],
  ['y-axis Sales ($) 0 --> 5\nbar [1]', 'y-axis "Sales ($)" 0 --> 5\nbar [1]'],
  ['bar Sales (a) [1]', 'bar "Sales (a)" [1]'],
])

testFixes('sankey-beta', [['a "x",b,1', '"a ""x""",b,1']])

testFixes('radar-beta', [
  ['axis Speed (a), Power b\ncurve c{1,2}', 'axis axis0["Speed (a)"], axis11["Power b"]\ncurve c{1,2}'],
  ['axis Speed (a, b), Power b, c\ncurve c{1,2,3}', 'axis axis0["Speed (a, b)"], axis14["Power b"], c\ncurve c{1,2,3}'],
])

testFixes('treemap-beta', [['A\n  b c: 1', '"A"\n  "b c": 1']])

testFixes('packet-beta', [['0-15: Source Port', '0-15: "Source Port"']])
