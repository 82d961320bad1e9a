import { readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'

// Only Astro can load these.
vi.mock('../dist/astro/ContentEnhancer.astro', () => ({ default: {} }))
vi.mock('../dist/astro/MermaidDiagram.astro', () => ({ default: {} }))
vi.mock('../dist/astro/MermaidWrapper.astro', () => ({ default: {} }))

// What is exported is kept for ever, so a change here is a decision.
const EXPORTS = {
  '.': ['DiagramError', 'createRenderer', 'dumps', 'loadConfig'],
  './assist': ['convertImage', 'generate', 'repair', 'toMermaid'],
  './astro': ['default'],
  './astro/components': ['ContentEnhancer', 'MermaidDiagram', 'MermaidWrapper'],
  './client-loader': ['default', 'loaderScript'],
  './docusaurus': ['default'],
  './eleventy': ['default', 'module.exports'],
  './host': [
    'applyEdits',
    'clientFigureHtml',
    'createPress',
    'fenceOf',
    'findBlocks',
    'findFences',
    'formatProblem',
    'positionAt',
    'readDiagramFile',
    'readFence',
    'serveAssets',
  ],
  './markdown-it': ['default', 'module.exports'],
  './next': ['remarkMermaid', 'withMermaid'],
  './rehype': ['default'],
  './rehype-mermaid-pre': ['default'],
  './remark': ['default'],
  './stream': ['createMarkdownStream', 'renderMarkdown'],
  './vitepress': ['withMermaid'],
}

const { exports: targets } = JSON.parse(readFileSync('package.json', 'utf8'))

test('the package has these entry points and no others', () => {
  expect(Object.keys(targets).sort()).toEqual(
    [...Object.keys(EXPORTS), './package.json', './schema.json', './stream.css'].sort(),
  )
})

test.each(Object.entries(EXPORTS))('the built entry point %s exports %j, with types', async (entry, names) => {
  const file = path.resolve(targets[entry].default ?? targets[entry])
  expect(Object.keys(await import(pathToFileURL(file).href)).sort()).toEqual(names.toSorted())
  expect(readFileSync(file.replace(/\.js$/, '.d.ts'), 'utf8')).toContain('export')
})
