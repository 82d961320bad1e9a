import { workerData } from 'node:worker_threads'
// biome-ignore lint/suspicious/noTsIgnore: the engine is not there yet
// @ts-ignore
import { createEngine } from './engine/index.ts'
import { serve } from './pool/serve.ts'

serve(createEngine(workerData))
