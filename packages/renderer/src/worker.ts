import { workerData } from 'node:worker_threads'
import { createEngine } from './engine/index.ts'
import { serve } from './pool/serve.ts'

serve(createEngine(workerData))
