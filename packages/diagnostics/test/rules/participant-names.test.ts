import { testFixes } from './test-fixes.js'

testFixes('sequenceDiagram', [
  ['Loop->>B: x', 'participant Loop_ as Loop\nLoop_->>B: x'],
  ['A->>Actor: x', 'participant A\nparticipant Actor_ as Actor\nA->>Actor_: x'],
  ['participant Opt\nA->>Opt: x', 'participant Opt_ as Opt\nA->>Opt_: x'],
])
