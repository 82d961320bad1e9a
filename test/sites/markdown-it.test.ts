import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { scratchFolder } from '../support/scratch.ts'
import { checkSite } from './checks.ts'

const SITE = path.resolve('sites/markdown-it')

checkSite({
  accent: '--mermaid-press-accent',
  build(route) {
    const script = readFileSync(path.join(SITE, 'build.js'), 'utf8').replace('theme:', `render: '${route}', theme:`)
    const root = scratchFolder({ 'build.mjs': script })
    for (const name of ['pages', 'layout.html'])
      cpSync(path.join(SITE, name), path.join(root, name), { recursive: true })
    symlinkSync(path.join(SITE, 'node_modules'), path.join(root, 'node_modules'))
    const { status, stderr } = spawnSync(process.execPath, ['build.mjs'], { cwd: root, encoding: 'utf8' })
    expect([status, stderr]).toEqual([0, ''])
    return path.join(root, 'dist')
  },
  diagrams: { path: 'borrowing.html', count: 2, label: 'Harvest' },
  plain: { path: 'index.html', follow: (page) => page.getByRole('link', { name: 'how to borrow' }).click() },
  setMode: (page, mode) => page.getByLabel('Dark').setChecked(mode === 'dark'),
})
