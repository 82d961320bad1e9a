// The worker that draws with Mermaid 13, and checks every diagram.
import { workerData } from 'node:worker_threads'
import { drawDiagram, isolate, withPageColors } from '@mermaid-press/drawing'
import { loadEvaluate } from '@mermaid-press/drawing/in-node'
import { createMermaid13Engine, type Typeset } from '@mermaid-press/mermaid13'
import { tableFonts } from '@mermaid-press/mermaid13/tables'
import mermaid from 'mermaid'
import type { WorkerSettings } from '../settings.ts'
import { loadResources } from './resources.ts'
import { serve } from './serve.ts'
import { verifyWith } from './verify.ts'

const settings: WorkerSettings = workerData
const loadMath = async (): Promise<Typeset> => (await import('@mermaid-press/mermaid13/mathjax')).typeset

isolate()
const starting = loadResources(settings).then(({ typefaces, packsWith }) =>
  withPageColors(
    { ...settings, fonts: tableFonts(typefaces), packsWith, loadMath },
    (plain) => createMermaid13Engine(mermaid, plain),
    loadEvaluate,
  ),
)

serve({
  render: async (job) => drawDiagram(await starting, job, settings),
  parse: async (source) => (await starting).parse(source),
  verify: async (source) => verifyWith(await starting, source),
  text: async (source, now) => (await starting).text(source, now),
})
