import { testFixes } from './test-fixes.js'

testFixes('', [['graph TD\nA\u0000-->B', 'graph TD\nA-->B']])
