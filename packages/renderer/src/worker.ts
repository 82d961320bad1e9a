import { workerData } from 'node:worker_threads'
import { LOAD_LAYOUT } from './layout/expected.ts'
import { startLayoutThread } from './layout/thread.ts'

// The engine is imported afterwards, so that the two threads load side by side.
if (process.argv.includes(LOAD_LAYOUT)) startLayoutThread()
const [{ createEngine }, { serve }] = await Promise.all([import('./engine/index.ts'), import('./pool/serve.ts')])
serve(createEngine(workerData, workerData.shapeLimit))
