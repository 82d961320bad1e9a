import { testFixes } from './test-fixes.js'

testFixes('stateDiagram-v2', [
  ['a-b --> c-d', 'state "a-b" as a_b\nstate "c-d" as c_d\na_b --> c_d'],
  ['"my state" --> b', 'state "my state" as my_state\nmy_state --> b'],
  ['state "a b" {\nc\n}', 'state "a b" as a_b {\nc\n}'],
  ['state a b {\nc\n}', 'state "a b" as a_b {\nc\n}'],
  ['a --> default', 'state "default" as default_\na --> default_'],
  ['a --> note', 'state "note" as note_\na --> note_'],
  ['a --> state', 'state "state" as state_\na --> state_'],
  ['a-b --> c\nc --> a-b : from a-b', 'state "a-b" as a_b\na_b --> c\nc --> a_b : from a-b'],
])
