import { testFixes } from './test-fixes.js'

testFixes('', [
  ['graphLR\nA-->B', 'graph LR\nA-->B'],
  ['flowchartTD\nA-->B', 'flowchart TD\nA-->B'],
  ['graph LR A-->B', 'graph LR\n  A-->B'],
  ['flowchart TD A[x] --> B\nB-->C', 'flowchart TD\n  A[x] --> B\nB-->C'],
  ['flowchart-TD\nA', 'flowchart TD\nA'],
  ['flowchart Top-Down\nA', 'flowchart TD\nA'],
  ['sequenceDiagram:\nA->>B: x', 'sequenceDiagram\nA->>B: x'],
  ['sequenceDiagram LR\nA->>B: x', 'sequenceDiagram\n  %% LR\nA->>B: x'],
  ['classDiagram LR\nA-->B', 'classDiagram\n  direction LR\nA-->B'],
  ['gitGraph LR\ncommit', 'gitGraph LR:\ncommit'],
  ['gantt chart\na: 2020-01-01,1d', 'gantt\na: 2020-01-01,1d'],
  ['pie chart\n"a":1', 'pie\n"a":1'],
  ['pietitle Pets\n"a":1', 'pie title Pets\n"a":1'],
  ['pie Pets\n"a":1', 'pie title Pets\n"a":1'],
  ['graphLR;\nA-->B', 'graph LR;\nA-->B'],
])
