import path from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { findConfig } from '../src/options.ts'

test('finds the nearest configuration above a post, and none outside its project', () => {
  const root = scratchFolder({
    'mkdocs.yml': '',
    'docs/a/post.md': '',
    'other/package.json': '{}',
    'other/post.md': '',
  })
  expect(findConfig(path.join(root, 'docs/a/post.md'))).toBe(path.join(root, 'mkdocs.yml'))
  expect(findConfig(path.join(root, 'other/post.md'))).toBeUndefined()
})
