// The worker that draws with Mermaid 12. It starts only when a diagram needs it.
import { workerData } from 'node:worker_threads'
import { drawDiagram, isolate, withPageColors } from '@mermaid-press/drawing'
import { loadEvaluate } from '@mermaid-press/drawing/in-node'
import { drawInBrowser, loadResources, serve, type WorkerSettings } from '@mermaid-press/renderer/worker'
import { createMermaid12Engine } from './engine.ts'

const settings: WorkerSettings = workerData
const browser = settings.browserVersion ? { draw: drawInBrowser, mermaidVersion: settings.browserVersion } : undefined

isolate()
const starting = loadResources(settings).then((resources) =>
  withPageColors({ ...settings, ...resources }, (plain) => createMermaid12Engine(plain, browser), loadEvaluate),
)
// Loading Mermaid is no part of a diagram's time. A failure is reported by each task.
await starting.catch(() => {})

serve({ render: async (job) => drawDiagram(await starting, job, settings) })
