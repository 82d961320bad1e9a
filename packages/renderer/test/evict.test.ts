import { execFileSync } from 'node:child_process'
import { existsSync, globSync, statSync, utimesSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../../test/support/scratch.ts'

const HOST = pathToFileURL(path.resolve('dist/host.js')).href

/** Draws a page for each name, one after the other, in a process of its own. */
function build(cache, names, method = 'draw') {
  const script = `
    const press = (await import(${JSON.stringify(HOST)})).createPress({ cache: ${JSON.stringify(cache)} })
    for (const name of ${JSON.stringify(names)}) await press.${method}([{ source: 'flowchart LR\\n' + name }])`
  execFileSync(process.execPath, ['--input-type=module', '-e', script])
}

const entriesIn = (cache) => globSync(`??/${'?'.repeat(30)}`, { cwd: cache }).sort()

function age(cache, days) {
  const then = new Date(Date.now() - days * 86_400_000)
  for (const name of globSync(['**', '*/.*'], { cwd: cache })) utimesSync(path.join(cache, name), then, then)
}

test.each(['draw', 'drawSync'])('%s removes what no build has used for a month, and nothing else', (method) => {
  const leftover = `ab/.${crypto.randomUUID()}.tmp`
  const others = ['notes.txt', 'ab/notes.txt', `other/${'a'.repeat(30)}`]
  const cache = scratchFolder(Object.fromEntries([...others, leftover].map((name) => [name, ''])))
  build(cache, ['Kept'], method)
  const [kept] = entriesIn(cache)
  const { ino } = statSync(path.join(cache, kept))
  build(cache, ['Forgotten'], method)
  const forgotten = entriesIn(cache).find((name) => name !== kept)

  age(cache, 40)
  // The miss comes first, and must not cost the old entry that is used after it.
  build(cache, ['New', 'Kept'], method)
  expect(entriesIn(cache)).toHaveLength(2)
  expect(statSync(path.join(cache, kept)).ino).toBe(ino)
  expect([forgotten, leftover, ...others].filter((name) => existsSync(path.join(cache, name)))).toEqual(others)
})

test('an entry of three weeks stays, and a build that finds everything removes nothing', () => {
  const cache = scratchFolder()
  build(cache, ['One', 'Two'])
  age(cache, 21)
  build(cache, ['Three'])
  expect(entriesIn(cache)).toHaveLength(3)
  age(cache, 40)
  build(cache, ['One'])
  expect(entriesIn(cache)).toHaveLength(3)
})
