import type { Task } from '../pool/protocol.ts'

/** The worker's argument that has it load ELK from the start. */
export const LOAD_LAYOUT = '--load-layout'

const LAID_OUT_BY_ELK = /^\s*(flowchart|graph|(class|state|er|requirement)Diagram)\b/m

/** A guess, which costs only time when it is wrong. */
export const mayNeedLayout = (task: Task): boolean =>
  task.kind === 'render' && !task.elsewhere && LAID_OUT_BY_ELK.test(task.job.source.slice(0, 2000))
