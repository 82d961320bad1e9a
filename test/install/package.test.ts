import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'
import { packedTarball } from './tarball.ts'

const unpacked = scratchFolder()
const read = (name: string) => readFileSync(path.join(unpacked, name), 'utf8')
beforeAll(() => void execFileSync('tar', ['xzf', packedTarball(), '-C', unpacked, '--strip-components=1']))

test('publint finds nothing wrong with the tarball', async () => {
  const { messages, pkg } = await publint({ pkgDir: unpacked, pack: false, level: 'warning' })
  expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([])
})

test('every entry point has types that Node and bundlers resolve', () => {
  const words = [packedTarball(), '--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii']
  words.push('--exclude-entrypoints', 'stream.css')
  const { status, stdout, stderr } = spawnSync('node_modules/.bin/attw', words, { encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  expect(stdout).toContain('mermaid-press/rehype')
})

const ELK = /^elkjs \S+ EPL-2\.0.*\nSource: .*kieler\/elkjs.*\n\n.*Eclipse Public License - v 2\.0/m

test.each([
  ['dist/mermaid13/NOTICES.txt', /^mermaid 13\S+ MIT\n.*\n\n.*MIT License/m],
  ['dist/mermaid13/NOTICES.txt', /^@mermaid-js\/core 13\S+ MIT\n.*\n\n.*MIT License/m],
  ['dist/mermaid13/NOTICES.txt', /^d3-sankey\n-+\n.*Copyright 2015, Mike Bostock/ms],
  ['dist/mermaid13/NOTICES.txt', /^@mathjax\/src \S+ Apache-2\.0\n.*\n\s+Apache License\s+Version 2\.0/m],
  ['dist/mermaid13/NOTICES.txt', /^@mathjax\/mathjax-tex-font \S+ Apache-2\.0/m],
  ['dist/engine12/NOTICES.txt', /^mermaid 12\S+ MIT\n.*\n\n.*MIT License/m],
  ['dist/engine12/NOTICES.txt', ELK],
  ['dist/mermaid12/NOTICES.txt', /^mermaid 12\S+ MIT\n.*\n\n.*MIT License/m],
  ['dist/mermaid12/NOTICES.txt', ELK],
  ['dist/mermaid12/NOTICES.txt', /^katex \S+ MIT/m],
  ['dist/cli/NOTICES.txt', /^commander \S+ MIT\n.*\n\n.*MIT License/m],
  ['dist/cli/NOTICES.txt', /^pdfkit \S+ MIT/m],
  ['dist/fonts/NOTICES.txt', /^Arimo.*Open Font License.*^Tinos.*Open Font License.*^Cousine.*Open Font License/ms],
  ['LICENSE', /MIT License/],
])('%s carries %s', (name, notice) => {
  expect(read(name)).toMatch(notice)
})

test('every notice names a licence or gives its text', () => {
  const files = readdirSync(unpacked, { recursive: true }).filter((name) => name.endsWith('NOTICES.txt'))
  const notices = files.flatMap((name) => read(name).split('\n\n----\n\n'))
  expect(notices.length).toBeGreaterThan(50)
  expect(notices.filter((notice) => /^\S+ \S+ \nSource: .*\s*$/.test(notice))).toEqual([])
})
