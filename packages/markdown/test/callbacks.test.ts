import { expect, test } from 'vitest'
import { hasCallback } from '../src/callbacks.ts'

const verdicts = (source) => [hasCallback(source, false), hasCallback(source, true)]

test.each([
  'flowchart LR\n  A\n  click A call open()',
  'graph LR; A-->B; click A call app.open("a;b", 2) "A tip"',
  '---\ntitle: A "quote\n---\n%% another "\nflowchart LR\n  A\n\tclick A call open(A)',
  'classDiagram\n  class A {\n    +run()\n  }\n  click A call open() "A tip"',
  'gantt\n  A 12" disc :a, 2024-01-01, 1d\n  click a href "/a" call open()',
])('a call is always a callback: %j', (source) => {
  expect(verdicts(source)).toEqual([true, true])
})

test.each([
  'flowchart LR\n  A\n  click A open',
  'graph LR; A; click A open "A tip";',
  'classDiagram\n  class A\n  callback A "open" "A tip"',
])('a short form is a callback only where it would run: %j', (source) => {
  expect(verdicts(source)).toEqual([false, true])
})

test.each([
  'flowchart LR\n  A\n  click A "/a" "click A call open()" _blank',
  'flowchart LR\n  A\n  click A href "/a"',
  'flowchart LR\n  A\n  %% click A call open()',
  'flowchart LR\n  A["First\n  click A call open()\n  "]',
  'flowchart LR\n  A[Wait; click the button; go]',
  'flowchart LR\n  accDescr {\n    click A call open()\n  }\n  A',
  'flowchart LR\n  callback --> B',
  'mindmap\n  Help\n    click to call us(now)',
  'sequenceDiagram\n  A->>B: click A call open()',
])('links, comments and labels are not callbacks: %j', (source) => {
  expect(verdicts(source)).toEqual([false, false])
})
