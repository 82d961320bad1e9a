import { testFixes } from './test-fixes.js'

testFixes('flowchart TD', [
  ['note right of A: x', '%% note right of A: x'],
  ['note for A "x"', '%% note for A "x"'],
  ['Note over A,B: x', '%% Note over A,B: x'],
  ['participant A as B', '%% participant A as B'],
  ['A\nnote right of A\nhi\nend note', 'A\n%% note right of A\n%% hi\n%% end note'],
])

testFixes('sequenceDiagram', [
  ['A->>B: x\nstyle A fill:red', 'A->>B: x\n%% style A fill:red'],
  ['A->>B: x\nclassDef a fill:red\nclass A a', 'A->>B: x\n%% classDef a fill:red\n%% class A a'],
  ['A->>B: x\nlinkStyle 0 stroke:red', 'A->>B: x\n%% linkStyle 0 stroke:red'],
  ['direction LR', '%% direction LR'],
  ['@startuml\nA->>B: x\n@enduml', '%% @startuml\nA->>B: x\n%% @enduml'],
])

testFixes('gantt\ndateFormat YYYY-MM-DD\nA: a, 2020-01-01, 1d\nB: b, 2020-01-01, 2d', [
  ['style a fill:red,stroke:blue,color:x,a:b', '%% style a fill:red,stroke:blue,color:x,a:b'],
])

testFixes('pie', [['"a": 1\nstyle a fill:red', '"a": 1\n%% style a fill:red']])

testFixes('mindmap\n  root', [
  ['    a\n  style a fill:red', '    a\n  %% style a fill:red'],
  ['    a\n  classDef a fill:red', '    a\n  %% classDef a fill:red'],
])

testFixes('timeline', [['2020 : a\nstyle a fill:red', '2020 : a\n%% style a fill:red']])

testFixes('gitGraph\ncommit', [['style a fill:red', '%% style a fill:red']])

testFixes('C4Context\nPerson(a, "A")', [
  ['style a fill:#f00', '%% style a fill:#f00'],
  ['classDef a fill:#f00\nclass a b', '%% classDef a fill:#f00\n%% class a b'],
  ['LAYOUT_WITH_LEGEND()', '%% LAYOUT_WITH_LEGEND()'],
  ['SHOW_LEGEND()', '%% SHOW_LEGEND()'],
  ['Lay_R(a, a)', '%% Lay_R(a, a)'],
  ['!include x.puml', '%% !include x.puml'],
  ['AddElementTag("x", $bgColor="red")', '%% AddElementTag("x", $bgColor="red")'],
])

testFixes('quadrantChart', [['style A fill:red', '%% style A fill:red']])

testFixes('requirementDiagram', [['requirement a {\npriority: 1\n}', 'requirement a {\n%% priority: 1\n}']])

testFixes('xychart-beta', [['bar [1]\nlegend ["a"]', 'bar [1]\n%% legend ["a"]']])

testFixes('architecture-beta', [['service a\nstyle a fill:red', 'service a\n%% style a fill:red']])
