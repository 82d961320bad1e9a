import type { Mermaid } from 'mermaid12'

let turn: Promise<unknown> = Promise.resolve()

/** Gives Mermaid to one task at a time, since its configuration is global. The page's import map says where it is. */
export function withMermaid<Result>(task: (mermaid: Mermaid) => Promise<Result>): Promise<Result> {
  const result = turn.then(async () => {
    const { default: mermaid } = await import('mermaid12')
    mermaid.startOnLoad = false
    return task(mermaid)
  })
  turn = result.catch(() => {})
  return result
}
