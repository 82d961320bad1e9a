// The worker that draws with Mermaid 13, and checks every diagram.
import { workerData } from 'node:worker_threads'
import { drawDiagram, isolate } from '@mermaid-press/drawing'
import { createMermaid13Engine } from '@mermaid-press/mermaid13'
import { tableFonts } from '@mermaid-press/mermaid13/tables'
import mermaid from 'mermaid'
import type { WorkerSettings } from '../settings.ts'
import { loadResources } from './resources.ts'
import { serve } from './serve.ts'

const settings: WorkerSettings = workerData

isolate()
const starting = loadResources(settings).then(({ typefaces, packsWith }) =>
  createMermaid13Engine(mermaid, {
    ...settings,
    fonts: tableFonts(typefaces),
    packsWith,
    loadMath: async () => (await import('@mermaid-press/mermaid13/mathjax')).typeset,
  }),
)

serve({
  render: async (job) => drawDiagram(await starting, job, settings),
  parse: async (source) => (await starting).parse(source),
  text: async (source, now) => (await starting).text(source, now),
})
