import { cpSync, globSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { diagramData } from '@mermaid-js/examples'
import { expect, test } from 'vitest'
import { resolveOptions } from '../../packages/config/src/index.ts'
import { NEEDED } from '../../packages/mermaid12/build/patches.ts'
import { buildMermaid12Worker } from '../../packages/mermaid12/build/worker.ts'
import { shippedEngine } from '../../packages/renderer/src/backend.ts'
import { createSiteRenderer } from '../../packages/renderer/src/site-renderer.ts'
import { corpus } from '../support/data.ts'
import { scratchFolder } from '../support/scratch.ts'

const SHAPES = 'flowchart LR\n  a((one)) --> b([two]) --> c[(three)]\n  subgraph s\n    c --> d{four}\n  end'
const configured = (config, source = SHAPES) => `---\nconfig: ${config}\n---\n${source}`

/** What the patches remember must not leak from one of these into the next. */
const AWKWARD = [
  configured('{theme: forest}'),
  configured('{theme: base, themeVariables: {primaryColor: "#fdd", fontSize: 22px}}'),
  configured('{theme: base, themeVariables: {primaryColor: "#ddf"}}'),
  configured('{look: handDrawn}'),
  configured('{look: handDrawn, handDrawnSeed: 7}'),
  configured('{layout: dagre, flowchart: {curve: step, padding: 30}}'),
  configured('{layout: elk, elk: {mergeEdges: true, nodePlacementStrategy: SIMPLE}}'),
  configured('{themeCSS: ".node rect { fill: pink }", htmlLabels: false}'),
  SHAPES,
  'flowchart LR\n  a["<b>bold</b> & <i onclick=x>it</i><style>*{fill:red}</style>"] --> b["`a **b**\u00a0c > d`"]',
  'flowchart LR\n  a["<p>1 &lt; 2</p>"] -->|"<a href=\'javascript:x\'>go</a>"| b["#quot;q#quot; <br> r"]',
]

test('the patches for speed leave every drawing as it was', async () => {
  const folder = path.join(scratchFolder({ 'package.json': '{"type": "module"}' }), 'engine')
  await buildMermaid12Worker(folder, NEEDED)
  const codeIn = (cwd) =>
    globSync('**/*.js', { cwd })
      .sort()
      .map((name) => readFileSync(path.join(cwd, name), 'utf8'))
      .join('')
  expect(codeIn(folder) === codeIn('dist/engine12'), 'The two builds are the same').toBe(false)
  cpSync('dist/tables', path.join(folder, '../tables'), { recursive: true })
  const options = resolveOptions({ cache: false, mermaidVersion: 12 })
  const [patched, plain] = [
    createSiteRenderer(options),
    createSiteRenderer(options, { files: { ...shippedEngine().files, 12: `${folder}/worker.js` }, hash: 'plain' }),
  ]
  const examples = diagramData.flatMap((type) => type.examples.map(({ code }) => code))
  const wild = corpus('wild.jsonl').flatMap(({ source }, at) => (at % 5 === 0 ? source : []))
  for (const source of [...examples, ...AWKWARD, ...wild]) {
    const [ours, theirs] = await Promise.all([patched.draw(source), plain.draw(source)])
    expect(ours.svg, source).toBe(theirs.svg)
  }
  await Promise.all([patched.close(), plain.close()])
}, 300_000)

test('the build fails when a patch no longer applies', async () => {
  const stale = { why: 'A test.', find: 'words that Mermaid does not hold', replace: '' }
  await expect(buildMermaid12Worker(scratchFolder(), [...NEEDED, stale])).rejects.toThrow('0 times, not once')
})
