import { expect, test } from 'vitest'
import { fixDiagram } from '../../diagnostics/src/index.ts'
import { verify } from '../../diagnostics/test/mermaid13.js'
import { withFix } from '../src/check/rewrite.ts'
import { documentOf } from '../src/documents/document.ts'

async function fixed(text, file = '/site/page.md') {
  const saved = { text, encoding: 'utf-8', byteOrderMark: false }
  const [{ diagram }] = documentOf(saved, file, file.endsWith('.md'), '/site').entries
  return withFix(text, diagram, await fixDiagram(diagram.source, verify))
}

const PLACES = {
  'a page': (lines) => `# Plan\n\n${lines.join('\n')}\n\nAfter\n`,
  'a page with CRLF': (lines) => `# Plan\r\n\r\n${lines.join('\r\n')}\r\n`,
  'a list': (lines) => `- Plan\n\n${lines.map((line) => line && `  ${line}`).join('\n')}\n`,
  'a quote': (lines) => `${lines.map((line) => `> ${line}`.trimEnd()).join('\n')}\n`,
}

const FIXES = {
  'moves a line down': ['accTitle: Plan\n\ngraph TD\n  A', '\ngraph TD\naccTitle: Plan\n  A'],
  'moves a line up': ['graph TD\n  A\n\n  title Plan\n  B', '---\ntitle: Plan\n---\ngraph TD\n  A\n\n  B'],
  'joins the last lines': [
    'kanban\n  Todo\n    a[x]\n    @{ ticket: 1 }\n    @{ assigned: b }',
    'kanban\n  Todo\n    a[x]@{ ticket: 1, assigned: b }',
  ],
  'closes a fence that text follows': [
    'graph TD\n  A -> B\n```Some text\n\n## Next\n\n```mermaid\npie',
    'graph TD\n  A --> B\n```\nSome text\n\n## Next\n\n```mermaid\npie',
  ],
}

for (const [place, page] of Object.entries(PLACES)) {
  const around = (source) => page(['```mermaid', ...source.split('\n'), '```'])
  test.each(Object.entries(FIXES))(`%s in ${place}`, async (_, [wrong, right]) => {
    expect(await fixed(around(wrong))).toBe(around(right))
  })
}

test('makes comments of what follows a fence that could not close the diagram', async () => {
  const [wrong, right] = ['graph TD\n  A\n```Some text\nmore (x)\n', 'graph TD\n  A\n%% ```Some text\n%% more (x)\n']
  expect(await fixed(wrong, '/site/plan.mmd')).toBe(right)
  expect(await fixed(`~~~mermaid\n${wrong}~~~\n`)).toBe(`~~~mermaid\n${right}~~~\n`)
})
