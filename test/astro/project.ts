import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, expect, onTestFailed, onTestFinished } from 'vitest'

const SITES = path.resolve(import.meta.dirname, '../../sites')

const folders: string[] = []
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true })
})

/** An Astro project for one test file. It lies within an example site, to use the packages installed there. */
export function astroProject(
  site: 'astro' | 'starlight',
  files: Record<string, string> = {},
  parent = path.join(SITES, site, '.tmp'),
) {
  mkdirSync(parent, { recursive: true })
  const root = mkdtempSync(path.join(parent, 'site-'))
  folders.push(root)
  const read = (name: string) => readFileSync(path.join(root, name), 'utf8')
  function write(name: string, text: string) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
    writeFileSync(path.join(root, name), text)
  }
  function edit(name: string, from: string, to: string) {
    expect(read(name)).toContain(from)
    write(name, read(name).replace(from, to))
  }
  cpSync(path.join(SITES, site, 'package.json'), path.join(root, 'package.json'))
  for (const [name, text] of Object.entries(files)) write(name, text)

  function start(...words: string[]) {
    // What the test runner sets would turn a build into a development build.
    const env = {
      PATH: process.env.PATH,
      ASTRO_TELEMETRY_DISABLED: '1',
      ASTRO_DISABLE_UPDATE_CHECK: 'true',
      NO_COLOR: '1',
    }
    const child = spawn(path.join(SITES, site, 'node_modules/.bin/astro'), words, { cwd: root, env })
    const run = { child, log: '', ended: once(child, 'close') }
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        run.log += text
      })
    }
    return run
  }

  async function tryBuild() {
    const run = start('build')
    const [status] = await run.ended
    return { status, log: run.log }
  }

  async function build() {
    const { status, log } = await tryBuild()
    expect(status, log).toBe(0)
    return log
  }

  /** Runs `astro dev` until the test ends, and gives its address. */
  async function dev() {
    const run = start('dev', '--host', '127.0.0.1', '--port', String(20000 + (process.pid % 10000)))
    onTestFailed(() => console.log(run.log))
    onTestFinished(async () => {
      run.child.kill()
      await run.ended
    })
    const address = /http:\/\/127\.0\.0\.1:\d+/
    await expect.poll(() => run.log, { timeout: 90_000 }).toMatch(address)
    return address.exec(run.log)[0]
  }

  return { root, dist: path.join(root, 'dist'), read, write, edit, tryBuild, build, dev }
}

export function exampleCopy(site: 'astro' | 'starlight') {
  const project = astroProject(site)
  for (const name of readdirSync(path.join(SITES, site))) {
    if (name.startsWith('.') || name === 'node_modules' || name === 'dist') continue
    cpSync(path.join(SITES, site, name), path.join(project.root, name), { recursive: true })
  }
  return project
}

export const fence = (source: string, meta = '') => `\`\`\`mermaid ${meta}\n${source}\n\`\`\`\n`

export const componentPage = (body: string, script = '') => `---
import { ContentEnhancer, MermaidDiagram, MermaidWrapper } from 'mermaid-press/astro/components'
${script}
---
${body}`

/** A site with a collection in `src/posts`, and no pages of its own. */
export const bareSite = (options: object, processor = 'satteri') => ({
  'astro.config.mjs': `
    import { unified } from '@astrojs/markdown-remark'
    import mdx from '@astrojs/mdx'
    import mermaid from 'mermaid-press/astro'
    export default {
      integrations: [mermaid(${JSON.stringify(options)}), mdx()],
      ${processor === 'unified' ? 'markdown: { processor: unified() },' : ''}
    }`,
  'src/content.config.ts': `
    import { glob } from 'astro/loaders'
    export const collections = { posts: { type: 'content_layer', loader: glob({ pattern: '*', base: './src/posts' }) } }`,
  'src/pages/posts/[id].astro': `---
import { getCollection, render } from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('posts', ({ data }) => !data.draft)).map((post) => ({ params: { id: post.id }, props: { post } }))
const { Content } = await render(Astro.props.post)
---
<Content />`,
})
