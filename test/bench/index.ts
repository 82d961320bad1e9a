// `pnpm bench [corpus.jsonl] [--only files,cold] [--options JSON]`. docs/performance.md says what each part measures.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { findChromium } from '../../scripts/find-browser.ts'
import { packInto } from '../install/pack.ts'
import { CHROMIUM_FLAGS } from '../support/browser.ts'
import { drawnBy13, evenly, largeFlowchart, loadDiagrams, varied } from './diagrams.ts'
import { measureFidelity } from './fidelity.ts'
import { measureLegibility } from './legibility.ts'
import { measure } from './process.ts'
import { measureReader } from './reader.ts'
import { measureStream } from './stream.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, options: { type: 'string', default: '{}' } },
})
const pressOptions = JSON.parse(values.options)
const all = loadDiagrams(positionals[0] && path.resolve(process.env.INIT_CWD ?? '.', positionals[0]))
// Picking the 60 means drawing the whole corpus, which the parts that count diagrams do for themselves.
const onlyCounts = values.only?.split(',').every((name) => name === 'legibility' || name === 'fidelity')
const sixty = onlyCounts ? [] : evenly(await drawnBy13(all.map(({ source }) => source)), 60)
const ROOT = path.resolve(import.meta.dirname, '../..')
const folder = mkdtempSync(path.join(tmpdir(), 'mermaid-press-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

function save(name, content) {
  writeFileSync(path.join(folder, name), content)
  return path.join(folder, name)
}

const launchOptions = {
  executablePath: findChromium(),
  args: [...CHROMIUM_FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
}

async function contend(tool, files, cache = false, options = {}) {
  const job = save('job.json', JSON.stringify({ files, cache, options, launchOptions }))
  const result = await measure(process.execPath, [path.join(import.meta.dirname, 'contender.mjs'), tool, job])
  return { tool, ...result, ...JSON.parse(result.output) }
}

async function command(tool, input) {
  const output = mkdtempSync(path.join(folder, 'out-'))
  const start =
    tool === 'mermaid-cli'
      ? [
          `${ROOT}/node_modules/@mermaid-js/mermaid-cli/src/cli.js`,
          '-p',
          save('browser.json', JSON.stringify(launchOptions)),
        ]
      : [`${ROOT}/bin/mermaid-press.js`, 'render', '--config', save('off.yml', 'cache: false')]
  const target = path.join(output, input.endsWith('.md') ? 'out.md' : 'out.svg')
  const result = await measure(process.execPath, [...start, '-q', '-i', input, '-o', target], { cwd: output })
  const sizes = readdirSync(output).flatMap((name) =>
    name.endsWith('.svg') ? statSync(path.join(output, name)).size : [],
  )
  return { tool, ...result, drawn: sizes.length, bytes: sizes.reduce((sum, size) => sum + size, 0) }
}

/** The median run of each. They take turns, so that a slow spell of the machine falls on all alike. */
async function medians(count, ...runs) {
  const results = runs.map(() => [])
  for (let turn = 0; turn < count; turn++) for (const [at, run] of runs.entries()) results[at].push(await run())
  return results.map((all) => all.sort((a, b) => a.wall - b.wall)[count >> 1])
}

function table(title, columns, rows) {
  const lines = [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n### ${title}\n\n${lines.join('\n')}`)
}

const report = (title, results) =>
  table(
    title,
    ['', 'Drawn', 'Wall, s', 'Against the first', 'CPU, s', 'Memory, MB', 'Output, kB'],
    results.map(({ tool, drawn, wall, cpu, megabytes, bytes }) => [
      ...[tool, drawn, wall.toFixed(2), `${(wall / results[0].wall).toFixed(2)}x`],
      ...[cpu.toFixed(1), megabytes.toFixed(0), (bytes / 1000).toFixed(0)],
    ]),
  )

const inTurns = (count, tools, files) => medians(count, ...tools.map((tool) => () => contend(tool, files)))

/** A peer, then Mermaid's own layout, then the layout that a site gets by default. */
const besidePeer = (count, peer, files) =>
  medians(
    count,
    () => contend(peer, files),
    () => contend('bare Mermaid 13, both modes', files),
    async () => ({
      ...(await contend('mermaid-press', files, false, { fit: false })),
      tool: 'mermaid-press, `fit: false`',
    }),
    () => contend('mermaid-press', files),
  )

const alone = (sources) => sources.map((source) => [source])

const PARTS = {
  async files() {
    report('60 files of one diagram, one after another', await besidePeer(7, 'bare Mermaid 13', alone(sixty)))
  },
  async browsers() {
    const tools = ['mermaid-press', 'rehype-mermaid', 'warm Chromium page']
    const markdown = save('all.md', sixty.map((source) => `\`\`\`mermaid\n${source}\n\`\`\`\n`).join('\n'))
    report('The 60 files, beside tools that use a browser', [
      ...(await inTurns(1, tools, alone(sixty))),
      await command('mermaid-cli', markdown),
    ])
  },
  async 'one-file'() {
    report('The 60 in one file', await besidePeer(3, 'rehype-mermaid', [sixty]))
  },
  async subset() {
    const { marks, ...first } = await contend('beautiful-mermaid', alone(sixty))
    const known = sixty.filter((_, at) => marks[at][2])
    report(`The ${first.drawn} that beautiful-mermaid can draw`, await besidePeer(7, 'beautiful-mermaid', alone(known)))
  },
  async cold() {
    report('One diagram from a cold start', await besidePeer(11, 'bare Mermaid 13', [[sixty[0]]]))
  },
  async command() {
    const input = save('one.mmd', sixty[0])
    report(
      'One diagram on the command line',
      await medians(
        7,
        () => command('mermaid-press', input),
        () => command('mermaid-cli', input),
      ),
    )
  },
  async cached() {
    const cache = path.join(folder, 'cache')
    const cold = await contend('mermaid-press', alone(sixty), cache)
    const [warm] = await medians(7, () => contend('mermaid-press', alone(sixty), cache))
    report('The 60 files again', [
      { ...warm, tool: 'All cached' },
      { ...cold, tool: 'Empty cache' },
    ])
    console.log(
      `\nAfter start-up, a cached file takes ${((warm.marks.at(-1)[0] - warm.marks[0][0]) / 59).toFixed(2)} ms.`,
    )
  },
  async many() {
    const { marks, drawn, megabytes, host } = await contend('mermaid-press', alone(varied(sixty, 3000)))
    const rows = [1, 2, 3, 4, 5].map((step) => {
      const part = marks.slice((step - 1) * 600, step * 600)
      const each = (part.at(-1)[0] - part[0][0]) / 599
      const peak = Math.max(...part.map(([, resident]) => resident))
      return [step * 600, each.toFixed(0), peak.toFixed(0), (peak - host).toFixed(0)]
    })
    table(
      `3,000 different diagrams on one worker (${drawn} drawn)`,
      ['Up to', 'ms each', 'Whole process, MB', 'Worker, MB'],
      rows,
    )
    console.log(`\nPeak memory: ${megabytes.toFixed(0)} MB.`)
  },
  async mermaid12() {
    const run = (mermaidVersion) => async () => ({
      ...(await contend('mermaid-press', alone(sixty), false, { mermaidVersion })),
      tool: `Mermaid ${mermaidVersion}`,
    })
    report('The 60 files under each version', await medians(3, run(13), run(12)))
  },
  async large() {
    const named = async (tool, files) => ({ ...(await contend('mermaid-press', files)), tool })
    report('Ten times the usual size', [
      await named('A flowchart of 20 nodes', [[largeFlowchart(20)]]),
      await named('A flowchart of 200 nodes', [[largeFlowchart(200)]]),
      await named('A file of 6 diagrams', [evenly(sixty, 6)]),
      await named('A file of 60 diagrams', [sixty]),
    ])
  },
  async reader() {
    const rows = []
    for (const route of ['build', 'client']) {
      const { scriptBytes, pageBytes, milliseconds, shift } = await measureReader(
        route,
        mkdtempSync(path.join(folder, route)),
      )
      rows.push([
        route,
        (scriptBytes / 1000).toFixed(0),
        (pageBytes / 1000).toFixed(1),
        milliseconds.toFixed(0),
        shift.toFixed(3),
      ])
    }
    table(
      "A reader's page",
      ['Route', 'Script files, kB gzipped', 'HTML, kB gzipped', 'Shown after, ms', 'Layout shift'],
      rows,
    )
  },
  stream: async () => table(...(await measureStream())),
  install() {
    const site = path.join(folder, 'site')
    mkdirSync(site)
    writeFileSync(path.join(site, 'package.json'), '{}')
    execFileSync('npm', ['install', '--silent', packInto(folder)], { cwd: site })
    const [kibibytes] = execFileSync('du', ['-sk', 'node_modules'], { cwd: site, encoding: 'utf8' }).split('\t')
    console.log(`\nInstalled with its dependencies: ${(kibibytes / 1024).toFixed(1)} MiB on disk.`)
  },
  legibility: async () => table(...(await measureLegibility(all, pressOptions))),
  fidelity: async () => table(...(await measureFidelity(all, pressOptions))),
}

for (const name of values.only?.split(',') ?? Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`There is no part "${name}". The parts are: ${Object.keys(PARTS).join(', ')}.`)
  await PARTS[name]()
}
