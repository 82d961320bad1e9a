import { expect, test, vi } from 'vitest'
import { planAssets } from '../src/assets.ts'

vi.mock('node:path', async (original) => ({ default: (await original()).win32 }))
vi.mock('node:url', async (original) => {
  const { fileURLToPath } = await original()
  return { fileURLToPath: (url) => fileURLToPath(url, { windows: true }) }
})

test.each([
  ['c:\\site\\public\\diagrams', 'diagrams'],
  ['C:\\site\\public\\..diagrams', '..diagrams'],
  ['C:\\site\\diagrams', 'C:\\site\\diagrams'],
  ['D:\\diagrams', 'D:\\diagrams'],
])('on Windows, assets for %s go to %s', (dir, target) => {
  const config = { publicDir: new URL('file:///C:/site/public/') }
  expect(planAssets({ dir, url: '/diagrams' }, config, 'C:\\site\\cache', false).target).toBe(target)
})
