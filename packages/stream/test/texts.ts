import * as fc from 'fast-check'

/** Lines that change the meaning of their neighbours. */
const LINES = [
  ...['', '', '', '', 'plain text', 'more *text', 'ends* here', '# Heading', '#hash', '===', '---', '***', 'hard  '],
  ...['- item', '  - inner', '  indented', '    code', '\tcode', '1. one', '2. two', '2', '-', '- [x] done'],
  ...['> quote', '>', '> ```', '| a | b |', '|---|---|', '```', '```js', '  ```', '~~~', 'let a = "b" // c'],
  ...['[link] and [^n]', '[link]: /first', '[LINK]: /second', '"a title', 'title"', '[^n]: a note', 'www.example.com'],
  ...['$$', 'x^2', '$$x$$', '$a$ for $5', '$a$5', '$\\wrong$', '\\[', '\\]', '\\(y\\)', '```math', '😀 é'],
  ...['<details>', '<summary>More</summary>', '</details>', '<div>', '</div>', '<!--', '-->', 'a <b>tag', '<pre>'],
]

export const markdown = fc
  .tuple(fc.array(fc.constantFrom(...LINES), { maxLength: 30, size: 'max' }), fc.constantFrom('\n', '\n', '\r\n'))
  .map(([lines, end]) => lines.join(end))

export const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 40 })), {
  minLength: 1,
})

export function cut(text, lengths) {
  const chunks = []
  for (let at = 0; at < text.length; at += chunks.at(-1).length) {
    chunks.push(text.slice(at, at + lengths[chunks.length % lengths.length]))
  }
  return chunks
}
