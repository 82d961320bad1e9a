import { testFixes } from './test-fixes.js'

testFixes('pie', [
  ['title: Pets\n"a":1', 'title Pets\n"a":1'],
  ['"a" 1', '"a" : 1'],
  ['"a": 1,000', '"a": 1000'],
  ['"a": 1,\n"b": 2', '"a": 1\n"b": 2'],
  ['"a" = 1', '"a" : 1'],
  ['"a": "1"', '"a": 1'],
])

testFixes('timeline', [
  ['2020:a', '2020: a'],
  ['2020 :', '2020'],
])

testFixes('C4Context\nPerson(a, "A")', [
  ['Person(b, "B");', 'Person(b, "B")'],
  ['title: x', 'title x'],
])

testFixes('quadrantChart', [
  ['A: [0.1, 0.2] radius:7 color:#f00000', 'A: [0.1, 0.2] radius:7, color:#f00000'],
  [
    'A: [0.1, 0.2] radius: 7 color: #f00000 stroke-width: 2px',
    'A: [0.1, 0.2] radius: 7, color: #f00000, stroke-width: 2px',
  ],
  ['A [0.1, 0.2]', 'A: [0.1, 0.2]'],
  ['A: [0.1 0.2]', 'A: [0.1, 0.2]'],
  ['A: (0.1, 0.2)', 'A: [0.1, 0.2]'],
  ['A: 0.1, 0.2', 'A: [0.1, 0.2]'],
  ['A: [1.0, .2]', 'A: [1, 0.2]'],
  ['x-axis: Low --> High', 'x-axis Low --> High'],
  ['quadrant-1: Do', 'quadrant-1 Do'],
  ['quadrant 1 Do', 'quadrant-1 Do'],
  ['quadrant1 Do', 'quadrant-1 Do'],
])

testFixes('requirementDiagram', [
  ['requirement a {\nid 1\n}', 'requirement a {\nid: 1\n}'],
  ['requirement a {\nverifyMethod: Test\nrisk: "high"\n}', 'requirement a {\nverifyMethod: Test\nrisk: high\n}'],
])

testFixes('xychart-beta', [
  ['title: "Sales"\nbar [1]', 'title "Sales"\nbar [1]'],
  ['x-axis a, b\nbar [1,2]', 'x-axis [a, b]\nbar [1,2]'],
  ['y-axis "S" [0, 5]\nbar [1]', 'y-axis "S" 0 --> 5\nbar [1]'],
  ['bar [1 2 3]', 'bar [1, 2, 3]'],
  ['bar [1, 2,]', 'bar [1, 2]'],
  ['bar 1, 2', 'bar [1, 2]'],
  ['bar: [1]', 'bar [1]'],
  ['bar [10%, 20%]', 'bar [10, 20]'],
  ['bar ["1", "2"]', 'bar [1, 2]'],
  ['bar [1] "Sales"', 'bar "Sales" [1]'],
])

testFixes('block-beta', [['columns: 2\na', 'columns 2\na']])

testFixes('architecture-beta', [
  ['service a[A](disk)', 'service a(disk)[A]'],
  ['service a\nservice b\na:r -- l:b', 'service a\nservice b\na:R -- L:b'],
  ['service a\nservice b\na:R -- b:L', 'service a\nservice b\na:R -- L:b'],
  ['service a\nservice b\na:R --> L:b : x', 'service a\nservice b\na:R -[x]-> L:b'],
  ['service a\nservice b\na:R --> L:b : x y', 'service a\nservice b\na:R -[x y]-> L:b'],
])

testFixes('treemap-beta', [['"A"\n  "b" 1', '"A"\n  "b": 1']])

testFixes('packet-beta', [['0-15 "a"', '0-15: "a"']])
