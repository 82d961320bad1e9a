import { readGraph } from './graph.ts'
import { createHighlight } from './highlight.ts'
import { createNodeList } from './list.ts'

/** A finger that moves further than this is panning. */
const TAP_PIXELS = 10

export interface LinkFollower {
  /** Call it once the frame has another drawing. */
  refresh(): void
  /** Puts the drawing back as it was, at once. */
  clear(): void
}

/**
 * Brings out the links and neighbours of the node that the reader points at, taps or focuses. It only listens to the
 * pointer, so panning, links and click callbacks work as before. `reveal` brings an element into sight.
 */
export function followLinks(
  frame: HTMLElement,
  drawing: () => Element | null,
  reveal: (element: Element) => void,
): LinkFollower {
  const highlight = createHighlight()
  const graph = () => readGraph(drawing())
  /** Chosen by a tap or by the focus. It comes back when the mouse has left another node. */
  let chosen: string | undefined
  let shown: string | undefined

  const list = createNodeList(graph, (node) => {
    choose(node)
    const element = graph()
      .parts.get(node ?? '')
      ?.find((each) => each.getClientRects().length > 0)
    if (element) reveal(element)
  })
  frame.append(list)

  function show(node: string | undefined): void {
    shown = node
    if (node) addEventListener('beforeprint', clear)
    else removeEventListener('beforeprint', clear)
    highlight.show(graph(), node, node === list.value)
  }

  function choose(node: string | undefined): void {
    chosen = node
    show(node)
    if (node) addEventListener('pointerdown', onPressAnywhere, true)
    else removeEventListener('pointerdown', onPressAnywhere, true)
  }

  function clear(): void {
    choose(undefined)
    highlight.remove()
  }

  /** The toolbar counts as the diagram, so that a reader can tap a node and then zoom. */
  function onPressAnywhere(event: Event): void {
    if (!event.composedPath().includes(frame.getRootNode())) choose(undefined)
  }

  function nodeAt(target: EventTarget | null): string | undefined {
    // Mermaid 12 puts a node inside its link, and 13 the link inside its node.
    const part = (target as Element).closest('[data-id],a')
    const { id = '' } =
      (part?.querySelector<SVGElement>('[data-id]') ?? part?.closest<SVGElement>('svg [data-id]'))?.dataset ?? {}
    return id && graph().neighbours.has(id) ? id : undefined
  }

  function point(event: PointerEvent): void {
    // A drag keeps what it began with, so that a long link can be followed.
    if (event.pointerType === 'touch' || event.buttons) return
    const node = (event.type === 'pointerover' && nodeAt(event.target)) || chosen
    if (node !== shown) show(node)
  }
  frame.addEventListener('pointerover', point)
  frame.addEventListener('pointerleave', point)

  let touch: PointerEvent | undefined
  frame.addEventListener('pointerdown', (event) => {
    touch = event.pointerType === 'touch' && event.isPrimary ? event : undefined
  })
  frame.addEventListener('pointerup', ({ x, y, target }) => {
    if (!touch || Math.hypot(x - touch.x, y - touch.y) > TAP_PIXELS) return
    const node = nodeAt(target)
    choose(node === chosen ? undefined : node)
  })

  frame.addEventListener('focusin', ({ target }) => {
    if ((target as Element).matches('a:focus-visible')) choose(nodeAt(target))
  })
  frame.addEventListener('focusout', ({ target }) => (target as Element).matches('a') && choose(undefined))
  frame.getRootNode().addEventListener('keydown', (event) => {
    if ((event as KeyboardEvent).key === 'Escape') choose(undefined)
  })

  return {
    clear,
    refresh() {
      highlight.remove()
      const { neighbours } = graph()
      list.hidden = neighbours.size === 0
      list.ariaLabel = drawing()?.ariaLabel ?? ''
      choose(neighbours.has(chosen ?? '') ? chosen : undefined)
    },
  }
}
