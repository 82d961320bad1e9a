import {
  addDefinitions,
  createSplitter,
  type Definitions,
  definitionsFor,
  labelsIn,
  type StreamBlock,
} from '../markdown/split.ts'
import { BlockView } from './block.ts'
import type { Context } from './widget.ts'

export interface Page {
  views: BlockView[]
  /** Touches only the blocks that are open, and those that waited for a definition in the chunk. */
  append(chunk: string, isLast: boolean): void
  replace(markdown: string): void
}

export function createPage(element: Element, context: Context): Page {
  const views: BlockView[] = []
  /** The finished blocks that mention each label. */
  const mentions = new Map<string, Set<BlockView>>()
  const known: Definitions = new Map()
  let tentative: Definitions = new Map()
  let finishedCount = 0
  let split = createSplitter(context.settings)

  function show(finished: StreamBlock[], open: StreamBlock[], isLast: boolean): void {
    const blocks = [...finished, ...open]
    const changed = new Set([...tentative.keys(), ...addDefinitions(new Map(), blocks).keys()])
    addDefinitions(known, finished)
    tentative = addDefinitions(new Map(), open)
    for (const view of new Set([...changed].flatMap((label) => [...(mentions.get(label) ?? [])]))) {
      view.redefine(definitionsFor(labelsIn(view.source), known, tentative))
    }

    for (const view of views.splice(finishedCount + blocks.length)) view.remove()
    for (const [index, { source }] of blocks.entries()) {
      const at = finishedCount + index
      const view = views[at] ?? new BlockView(element, views[at - 1], context)
      views[at] = view
      const labels = labelsIn(source)
      const isFinished = index < finished.length
      view.update(source, !isFinished && !isLast, definitionsFor(labels, known, tentative))
      if (isFinished) for (const label of labels) mentions.set(label, (mentions.get(label) ?? new Set()).add(view))
    }
    finishedCount += finished.length
  }

  /** Adds or removes views where the text changed, so that those after the change meet their own blocks again. */
  function align(blocks: StreamBlock[]): void {
    const most = Math.min(views.length, blocks.length)
    let same = 0
    while (same < most && views.at(-1 - same)?.source === blocks.at(-1 - same)?.source) same++
    const at = most - same
    for (const view of views.splice(at, views.length - most)) view.remove()
    while (views.length < blocks.length) views.splice(at, 0, new BlockView(element, views[at - 1], context))
  }

  return {
    views,
    append(chunk, isLast) {
      const { finished, open } = split(chunk)
      show(finished, open, isLast)
    },
    replace(markdown) {
      split = createSplitter(context.settings)
      finishedCount = 0
      for (const map of [mentions, known, tentative]) map.clear()
      const { finished, open } = split(markdown)
      align([...finished, ...open])
      show(finished, open, false)
    },
  }
}
