import path from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { parse, thrownBy } from './mermaid13.js'

test('imports nothing, and works with no global of Node or of a browser', async () => {
  const { outputFiles, metafile } = await build({
    absWorkingDir: path.join(import.meta.dirname, '..'),
    entryPoints: ['src/index.ts'],
    bundle: true,
    globalName: 'diagnostics',
    metafile: true,
    write: false,
  })
  expect(Object.keys(metafile.inputs).filter((file) => !file.startsWith('src/'))).toEqual([])

  const { diagnose, fixDiagram } = runInNewContext(`${outputFiles[0].text}; diagnostics`)
  const source = 'graph TD\nA -> B'
  expect(await diagnose(source, await thrownBy(source), parse)).toMatchObject({ line: 2, column: 3 })
  expect((await fixDiagram(source, parse)).source).toBe('graph TD\nA --> B')
})
