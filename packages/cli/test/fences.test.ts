import { findFences } from '@mermaid-press/host'
import { expect, test } from 'vitest'

const diagrams = (text: string, isMdx = false) =>
  findFences(text, isMdx).flatMap(({ isMermaid, line, source }) => (isMermaid ? [[line, source]] : []))

test.each([
  ['tildes and capitals', '~~~Mermaid\npie\n~~~', 1],
  ['meta', '``` mermaid title="A"\npie\n```', 1],
  ['an attribute list', '``` { .mermaid .wide }\npie\n```', 1],
  ['a list', '1. ```mermaid\n   pie\n   ```', 1],
  ['a quote', '> ```mermaid\n> pie\n> ```', 1],
  ['an admonition', '!!! note\n\n    Text\n\n    ```mermaid\n    pie\n    ```', 5],
  ['an admonition with no blank line', '??? note\n    ```mermaid\n    pie\n    ```', 2],
  ['a tab in an admonition', '!!! note\n\n    === "A"\n\n        ```mermaid\n        pie\n        ```', 5],
  ['a list in a tab', '=== "A"\n\n    - Item\n\n        ```mermaid\n        pie\n        ```', 5],
  ['a tab indented with tabs', '=== "A"\n\n\t```mermaid\n\tpie\n\t```', 3],
  ['a tag with no blank line', '<div markdown>\n```mermaid\npie\n```\n</div>', 2],
  ['an mdx-code-block', '````mdx-code-block\n<Tab>\n    ```mermaid\n    pie\n    ```\n</Tab>\n````', 3],
  ['an mdx-code-block before it', '```mdx-code-block\n<Tab>\n```\n```mermaid\npie\n```', 4],
  ['colons', 'Text\n\n::: mermaid\npie\n:::\n', 3],
  ['front matter before it', '---\nnote: |\n  ```mermaid\n  no\n  ```\n---\n```mermaid\npie\n```', 7],
  ['a rule before it and after', '---\n\n```mermaid\npie\n```\n\n---\n', 3],
  [
    'an indented fence quoted before it',
    '```md\n!!! note\n    ```mermaid\n    no\n    ```\n```\n```mermaid\npie\n```',
    7,
  ],
  ['a comment’s opening quoted before it', '```html\n<!--\n```\n```mermaid\npie\n```\n-->', 4],
])('finds a diagram with %s, whatever the line ends', (_, text, line) => {
  for (const end of ['\n', '\r\n', '\r']) expect(diagrams(text.replaceAll('\n', end))).toEqual([[line, 'pie']])
})

test.each([
  ['a longer fence', '````md\n```mermaid\npie\n```\n:::mermaid\npie\n:::\n````'],
  ['a longer fence in a tab', '=== "A"\n\n    ````md\n    ```mermaid\n    pie\n    ```\n    ````'],
  ['an indented code block', 'Write this:\n\n    ```mermaid\n    pie\n    ```'],
  ['a comment', '<!--\n```mermaid\ngraph\n  A --> B\n```\n\n```mermaid\npie\n```\n-->'],
  ['a quoted mdx-code-block', '`````md\n````mdx-code-block\n```mermaid\npie\n```\n````\n`````'],
  ['another language', '```mermaid-example\npie\n```'],
])('leaves what is in %s', (_, text) => {
  expect(diagrams(text)).toEqual([])
})

test('in MDX any indent will do, and a comment hides a fence', () => {
  const text = 'Text\n\n      ```mermaid\n      pie\n      ```\n\n{/*\n```mermaid\nno\n```\n*/}'
  expect(diagrams(text, true)).toEqual([[3, 'pie']])
})
