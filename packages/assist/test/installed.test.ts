import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'
import { loaderOf, NEEDED_MAJORS } from '../src/installed.ts'

const projectWith = (name, version) =>
  scratchFolder({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version, exports: './dist/index.js' }),
    [`node_modules/${name}/dist/package.json`]: '{"type":"module"}',
    [`node_modules/${name}/dist/index.js`]: '',
  })

test('a package that is too old is named, with what to install', () => {
  expect(() => loaderOf(['ai', '@ai-sdk/google'], projectWith('ai', '6.0.3'))).toThrow(
    'Asking this model needs newer packages than ai 6.0.3. Run: npm install ai@7',
  )
  expect(loaderOf(['ai'], projectWith('ai', '7.0.0-beta.1'))).toBeTypeOf('function')
})

test('the versions that are asked for are those that the tests use', () => {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  for (const [name, major] of Object.entries(NEEDED_MAJORS)) expect(devDependencies[name]).toMatch(`^${major}.`)
})
