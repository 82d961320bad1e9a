import { EditorState } from '@codemirror/state'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { changesTo } from '../src/text/changes.ts'

const update = (doc: string, next: string) => EditorState.create({ doc }).update(changesTo(doc, next))

test('turns any text into any other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '😀', '😁') })
  fc.assert(
    fc.property(text, text, (before, after) => void expect(update(before, after).newDoc.toString()).toBe(after)),
  )
})

test('touches only what differs', () => {
  const touched = []
  update('a[One]\nb\nc --> a\n', 'a[Only]\nb\nc -.-> a\n').changes.iterChanges((from, to, _, __, text) =>
    touched.push([from, to, String(text)]),
  )
  expect(touched).toEqual([
    [4, 5, 'ly'],
    [12, 12, '.'],
  ])
})
