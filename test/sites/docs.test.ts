import { execFileSync } from 'node:child_process'
import { globSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { DomUtils, parseDocument } from 'htmlparser2'
import { beforeAll, expect, test } from 'vitest'
import { findFences } from '../../src/host.ts'
import { exampleProject, sourcesIn } from './project.ts'

const PAGES = ['README.md', 'CONTRIBUTING.md', ...globSync('docs/*.md')]
const builtName = (page) => `/${page.replace('README', 'index').replace(/md$/, 'html')}`
const built = new Map()

beforeAll(async () => {
  const project = exampleProject('docs', 'vitepress', ['gather.js', '.vitepress/config.js'])
  execFileSync(process.execPath, ['gather.js', path.resolve('.')], { cwd: project.root })
  const { status, log } = await project.run('build')
  expect(status, log).toBe(0)
  for (const name of PAGES.map(builtName)) built.set(name, project.read(`.vitepress/dist${name}`))
})

test('every diagram in the docs is drawn', () => {
  const written = PAGES.flatMap((page) => findFences(readFileSync(page, 'utf8')).filter(({ isMermaid }) => isMermaid))
  expect(written.length).toBeGreaterThan(3)
  expect([...built.values()].flatMap(sourcesIn)).toEqual(written.map(({ source }) => source))
})

test('every link leads to a page and a heading of the site, and the menus reach every page', () => {
  const trees = new Map(Array.from(built, ([name, html]) => [name, parseDocument(html)]))
  const linksIn = (name) =>
    DomUtils.getElementsByTagName('a', trees.get(name))
      .map(({ attribs }) => new URL(attribs.href, `https://site.invalid${name}`))
      .filter(({ host }) => host === 'site.invalid')
      .map(({ pathname, hash }) => ({
        from: name,
        page: pathname.replace(/\/$/, '/index.html'),
        id: decodeURI(hash.slice(1)),
      }))
  const isDead = ({ page, id }) => !trees.has(page) || (id && !DomUtils.getElementById(id, trees.get(page)))
  expect([...built.keys()].flatMap(linksIn).filter(isDead)).toEqual([])
  expect(new Set(linksIn('/docs/viewer.html').map(({ page }) => page))).toEqual(new Set(built.keys()))
})
