import { testFixes } from './test-fixes.js'

testFixes('', [
  ['graph TD\nA\n```text after\nmore (x)', 'graph TD\nA\n%% ```text after\n%% more (x)'],
  ['graph TD\nA\n```More text\n\n# Heading', 'graph TD\nA\n%% ```More text\n\n%% # Heading'],
  ['graph TD\nA\n```Notes\n\nSome (more) text', 'graph TD\nA\n%% ```Notes\n\n%% Some (more) text'],
])
