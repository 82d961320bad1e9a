import { testFixes } from './test-fixes.js'

testFixes('gantt\ndateFormat YYYY-MM-DD\nA: a, 2020-01-01, 1d\nB: b, 2020-01-01, 2d', [
  ['C: c, after a, b, 1d', 'C: c, after a b, 1d'],
  ['C: c, after a, after b, 1d', 'C: c, after a b, 1d'],
  ['C: c, after a 1d', 'C: c, after a, 1d'],
  ['Phase 1: Design :done, c, 2020-01-01, 1d', 'Phase 1#58; Design :done, c, 2020-01-01, 1d'],
  ['C: c, done, 2020-01-01, 1d', 'C: done, c, 2020-01-01, 1d'],
  ['C: c, 2020-01-01, 1d, done', 'C: done, c, 2020-01-01, 1d'],
  ['C: c, 2020-01-01, 1d,', 'C: c, 2020-01-01, 1d'],
  ['C: milestone, m, 2020-01-01', 'C: milestone, m, 2020-01-01, 0d'],
  ['C: milestone, m, after a and b', 'C: milestone, m, after a b, 0d'],
  ['C: c, after a and b 3d', 'C: c, after a b, 3d'],
  ['C: c, after a, and b, 3d', 'C: c, after a b, 3d'],
  ['C: c, after a, b, 3d\nD: d, after a and c, 1d', 'C: c, after a b, 3d\nD: d, after a c, 1d'],
  ['C: crit, active c, 2020-01-01 10:00, 3d, ', 'C: crit, active, c, 2020-01-01 10:00, 3d'],
  ['Step 1: x: c, after a, b, 3d', 'Step 1#58; x: c, after a b, 3d'],
])

testFixes('gantt\nA: a, 2020-01-01, 1d\nB: b, 2020-01-01, 2d', [
  ['Ship it after a and b, 3d', 'Ship it :after a b, 3d'],
  ['Ship it done, c, 2020-01-01, 3d', 'Ship it :done, c, 2020-01-01, 3d'],
  ['C: after a, b, 3d', 'C: after a b, 3d'],
])
