import path from 'node:path'
import { diagramData } from '@mermaid-js/examples'
import { expect, test } from 'vitest'
import { resolveOptions } from '../../packages/config/src/index.ts'
import { createDrawer } from '../../packages/renderer/src/drawer.ts'
import { buildEngine } from '../../scripts/build/engine.ts'
import { NEEDED } from '../../scripts/build/patches.ts'
import { corpus } from '../support/data.ts'
import { scratchFolder } from '../support/scratch.ts'

test('the patches for speed leave every drawing as it was', async () => {
  const folder = path.join(scratchFolder({ 'package.json': '{"type": "module"}' }), 'engine')
  await buildEngine(folder, NEEDED)
  const options = resolveOptions({ cache: false })
  const [patched, plain] = [
    createDrawer(options),
    createDrawer(options, { file: `${folder}/worker.js`, hash: 'plain' }),
  ]
  const examples = diagramData.flatMap((type) => type.examples.map(({ code }) => code))
  const wild = corpus('wild.jsonl').flatMap(({ source }, at) => (at % 5 === 0 ? source : []))
  for (const source of [...examples, ...wild]) {
    const [ours, theirs] = await Promise.all([patched.draw(source), plain.draw(source)])
    expect(ours.svg, source).toBe(theirs.svg)
  }
  await Promise.all([patched.close(), plain.close()])
}, 300_000)

test('the build fails when a patch no longer applies', async () => {
  const stale = { why: 'A test.', find: 'words that Mermaid does not hold', replace: '' }
  await expect(buildEngine(scratchFolder(), [...NEEDED, stale])).rejects.toThrow('0 times, not once')
})
