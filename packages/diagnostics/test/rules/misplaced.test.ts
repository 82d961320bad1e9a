import { testFixes } from './test-fixes.js'

testFixes('', [
  ['accTitle: x\naccDescr {\na\n}\nflowchart TD\nA', 'flowchart TD\naccTitle: x\naccDescr {\na\n}\nA'],
  ['title My plan\nflowchart TD\nA', '---\ntitle: My plan\n---\nflowchart TD\nA'],
  ['title: My plan\npie\n"a":1', '---\ntitle: My plan\n---\npie\n"a":1'],
  ['classDef a fill:red\nflowchart TD\nA', 'flowchart TD\nclassDef a fill:red\nA'],
  ['direction LR\nstateDiagram-v2\na-->b', 'stateDiagram-v2\ndirection LR\na-->b'],
  ['graph TD\nA\n---\ntitle: x\n---', '---\ntitle: x\n---\ngraph TD\nA'],
  ['flowchart TD\ntitle My plan', '---\ntitle: My plan\n---\nflowchart TD'],
  ['flowchart TD\ntitle: My plan', '---\ntitle: My plan\n---\nflowchart TD'],
  ['erDiagram\ntitle Foo: x', '---\ntitle: "Foo: x"\n---\nerDiagram'],
  ['pie\n"a": 1\nshowData', 'pie showData\n"a": 1'],
  ['sankey-beta\ntitle x\na,b,1', '---\ntitle: x\n---\nsankey-beta\na,b,1'],
  ['flowchart TD\n---\ntitle: x\n---\nA', '---\ntitle: x\n---\nflowchart TD\nA'],
  ['flowchart TD\nA\n---\ntitle: x\n---', '---\ntitle: x\n---\nflowchart TD\nA'],
  [
    '%% about\naccTitle: Plan\ntitle Plan\nflowchart TD\nA',
    '---\ntitle: Plan\n---\n%% about\nflowchart TD\naccTitle: Plan\nA',
  ],
  [
    '---\nconfig:\n  theme: dark\n---\ngraph TD\ntitle Plan\nA',
    '---\ntitle: Plan\nconfig:\n  theme: dark\n---\ngraph TD\nA',
  ],
  ['accTitle: Plan\nmindmap\n  root', 'mindmap\n%% accTitle: Plan\n  root'],
])
