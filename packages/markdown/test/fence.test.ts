import path from 'node:path'
import { expect, test } from 'vitest'
import { includedFiles, readFence } from '../src/fence.ts'

const root = path.resolve('site')
const pageAt = (name: string, text = '') => ({ path: path.join(root, name), text, root })
const fence = (meta: string) => ({ source: 'pie', meta, line: 1, column: 1 })

test('takes meta that its host passes as typed', () => {
  const meta = String.raw`title="The \"big\" one"`
  for (const text of [`~~~mermaid ${meta}`, '']) {
    expect(readFence(fence(meta), pageAt('a.md', text)).title).toBe('The "big" one')
  }
})

test('looks for file= beside the file that a fence was written in', () => {
  const fences = [fence('file=a.mmd'), { ...fence('file=b.mmd'), page: pageAt('parts/b.md') }]
  expect(includedFiles(fences, pageAt('a.md'))).toEqual([path.join(root, 'a.mmd'), path.join(root, 'parts/b.mmd')])
})
