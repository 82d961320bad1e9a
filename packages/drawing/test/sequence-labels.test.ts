import { expect, test } from 'vitest'
import { withWordsKeptWhole } from '../src/fit/sequence-labels.ts'

const rewritten = (line) => withWordsKeptWhole(line, ['acknowledgement'], 8)

test.each([
  ['A->>B: Send an acknowledgement to all of us', 'A->>B:nowrap:Send an<br/>acknowledgement<br/>to all of us'],
  ['  A--x+B: acknowledgement<br>is lost', '  A--x+B:nowrap:acknowledgement<br/>is lost'],
  ['A<<->>B: acknowledgement #59; twice', 'A<<->>B:nowrap:acknowledgement<br/>#59; twice'],
  ['Note left of A: One acknowledgement', 'Note left of A:nowrap:One<br/>acknowledgement'],
  ['create actor A as The acknowledgement', 'create actor A as nowrap:The<br/>acknowledgement'],
  ['participant api-x as Queue: acknowledgement', 'participant api-x as nowrap:Queue:<br/>acknowledgement'],
  [
    'note over A: acknowledgement 注文を受け付けて確認する',
    'note over A:nowrap:acknowledgement<br/>注文を受け付け<br/>て確認する',
  ],
])('wraps the label of %s between its words', (line, expected) => {
  expect(rewritten(line)).toBe(expected)
})

test.each([
  'A->>B: Send a receipt',
  'acknowledgement->>B: Send a receipt',
  'A->>B: wrap: Send an acknowledgement',
  'A->>B: An acknowledgement of $$x + y$$',
  'A->>B: An <span style="color: red">acknowledgement</span>',
  'A->>B: acknowledgement; B->>A: Thanks',
  'Note over api-x,B: One acknowledgement',
  'loop retry-x: until acknowledgement',
  'title Step-x: acknowledgement',
  'link api-x: acknowledgement @ https://example.com',
  'participant api-x@{ "type": "queue" } as acknowledgement',
  '%% A->>B: acknowledgement',
])('leaves %s as it is', (line) => {
  expect(rewritten(line)).toBe(line)
})
