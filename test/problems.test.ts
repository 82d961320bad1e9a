import { globSync, readFileSync } from 'node:fs'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toString as textOf } from 'mdast-util-to-string'
import { expect, test } from 'vitest'

const headings = fromMarkdown(readFileSync('docs/problems.md', 'utf8')).children.filter(
  (node) => node.type === 'heading',
)
const end = headings.findIndex((heading) => textOf(heading) === 'Problems with no message')
const messages = headings
  .slice(0, end)
  .filter(({ depth }) => depth === 3)
  .map((heading) => textOf(heading))

// A heading's text has lost its backticks, so the code loses them too. A comment is not a message.
const linesOfCode = globSync('packages/*/src/**/*.ts')
  .flatMap((file) => readFileSync(file, 'utf8').replaceAll(/\\?`/g, '').split('\n'))
  .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line))

/** `…` stands for a part of the message that varies. */
const patternOf = (message: string) =>
  new RegExp(
    message
      .split('…')
      .map((part) => part.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
      .join('.+'),
  )

test('the page of common problems lists its messages before the problems that have none', () => {
  expect(end).toBeGreaterThan(0)
  expect(messages.length).toBeGreaterThanOrEqual(20)
})

test.each(messages)('the code still has the message: %s', (message) => {
  const pattern = patternOf(message)
  expect(linesOfCode.some((line) => pattern.test(line))).toBe(true)
})
