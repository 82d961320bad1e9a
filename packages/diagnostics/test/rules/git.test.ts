import { testFixes } from './test-fixes.js'

testFixes('gitGraph\ncommit', [
  ['commit id: a b c', 'commit id: "a b c"'],
  ['commit -m "a b"', 'commit id: "a b"'],
  ['commit id "a"', 'commit id: "a"'],
  ['commit id="a"', 'commit id: "a"'],
  ['commit id: "a", tag: "b"', 'commit id: "a" tag: "b"'],
  ['commit message: "a"', 'commit id: "a"'],
  ['commit type: highlight', 'commit type: HIGHLIGHT'],
  ['commit id: "a "b" c"', 'commit id: "a #quot;b#quot; c"'],
  ['branch my branch', 'branch "my branch"'],
  ['branch v1.0+x', 'branch "v1.0+x"'],
  ['branch feat/#12', 'branch "feat/#12"'],
  ['checkout -b dev', 'branch dev'],
  ['git commit', 'commit'],
  [
    'branch dev\ncommit\ncheckout main\nmerge dev into main',
    'branch dev\ncommit\ncheckout main\ncheckout main\nmerge dev',
  ],
  ['branch main', 'checkout main'],
])
