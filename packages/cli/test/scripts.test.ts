import path from 'node:path'
import { parseHtml } from '@mermaid-press/html'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { mermaidScripts } from '../src/html/scripts.ts'

test('a backslash in the address of a script is a slash, and does not lead out of the site', () => {
  const folder = scratchFolder({ 'site/js/start.js': 'mermaid.initialize({ startOnLoad: true })' })
  const tree = parseHtml('<script src="..\\js\\start.js"></script>')
  expect(mermaidScripts(tree, 'index.html', path.join(folder, 'site')).spans).toHaveLength(1)
})
