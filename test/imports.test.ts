import { globSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'

const importsOf = (file: string): string[] =>
  Array.from(readFileSync(file, 'utf8').matchAll(/(?:\bfrom|\bimport)\s*\(?['"]([^'"\n]+)['"]/g), ([, name]) => name)

/** The workspace packages that these files import, by name or by a path that leaves their own package. */
function packagesUsedBy(pattern: string): string[] {
  const files = globSync(pattern)
  expect(files.length, pattern).toBeGreaterThan(0)
  const used = files.flatMap((file) =>
    importsOf(file).flatMap((name) => {
      if (name.startsWith('@mermaid-press/')) return name.slice('@mermaid-press/'.length)
      const [, own] = file.split(path.sep)
      const target = path.join(path.dirname(file), name)
      return name.startsWith('.') && target.split(path.sep)[1] !== own ? target : []
    }),
  )
  return [...new Set(used)].sort()
}

test('the host package is the public entry point, whole', () => {
  expect(readFileSync('src/host.ts', 'utf8')).toBe("export * from '@mermaid-press/host'\n")
  expect(JSON.parse(readFileSync('packages/host/package.json', 'utf8')).exports).toBe('./src/index.ts')
})

test.each(['astro', 'docusaurus', 'markdown-it', 'next', 'unified'])('%s imports only the public API', (host) => {
  expect(packagesUsedBy(`packages/${host}/src/**/*.{ts,astro}`)).toEqual(['host'])
})

test.each(['eleventy', 'vitepress'])('%s imports only the public API and the host that it extends', (host) => {
  expect(packagesUsedBy(`packages/${host}/src/**/*.ts`)).toEqual(['host', 'markdown-it'])
})

// They have other jobs too, such as converting to PNG, and use other packages for those.
test.each([
  'packages/cli/src/{html,check,render,documents}/*.ts',
  'packages/cli/src/edit/draw.ts',
  'packages/stream/src/embeds/built-diagram.ts',
])('%s draws only through the public API', (pattern) => {
  const used = packagesUsedBy(pattern)
  expect(used).toContain('host')
  expect(used.filter((name) => /^(markdown|renderer|drawing|mermaid1\d)\b|^packages/.test(name))).toEqual([])
})

test('rehype-mermaid-pre needs nothing of Node, so that it runs in a browser', () => {
  const files = new Set(['dist/rehype-mermaid-pre.js'])
  const outside = []
  for (const file of files) {
    for (const name of importsOf(file)) {
      if (name.startsWith('.')) files.add(path.join(path.dirname(file), name))
      else outside.push(name)
    }
  }
  expect(outside).toContain('unist-util-visit-parents')
  expect(outside.filter((name) => name.startsWith('node:'))).toEqual([])
})
