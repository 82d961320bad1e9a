import { testFixes } from './test-fixes.js'

testFixes('', [['graph TD\ngraph TD\nA', 'graph TD\n%% graph TD\nA']])
