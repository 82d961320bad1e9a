import { testFixes } from './test-fixes.js'

testFixes('sequenceDiagram', [
  ['subgraph x\nA->>B: x\nend', '%% subgraph x\nA->>B: x\n%% end'],
  ['group x\nA->>B: x\nend', '%% group x\nA->>B: x\n%% end'],
  [' == Phase ==\nA->>B: x', ' %% == Phase ==\nA->>B: x'],
  ['...\nA->>B: x', '%% ...\nA->>B: x'],
  ['subgraph x["Back end"]\nparticipant A\nend', 'box Back end\nparticipant A\nend'],
])
