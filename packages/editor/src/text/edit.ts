import { isolateHistory } from '@codemirror/commands'
import type { Positions } from '../canvas/index.ts'
import { view } from '../state/documents.ts'
import { changesTo } from './changes.ts'
import { setPositions } from './positions.ts'

interface Edit {
  source?: string
  positions?: Positions
}

let pending: Edit | undefined

/** An edit from outside the text. Those of one event, such as a new node and its place, are one step of undo. */
export function edit(change: Edit): void {
  if (!pending) queueMicrotask(apply)
  pending = { ...pending, ...change }
}

function apply(): void {
  const text = view.state.doc.toString()
  const { source = text, positions } = pending ?? {}
  pending = undefined
  view.dispatch({
    ...changesTo(text, source),
    effects: positions ? setPositions.of(positions) : [],
    annotations: isolateHistory.of('full'),
  })
}
