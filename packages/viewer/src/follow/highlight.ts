import { type Graph, relatedTo } from './graph.ts'

const DIMMED = { opacity: 0.2 }
/** This blue has a contrast of 3:1 on white and on near-black. */
const RING = { outline: '2px solid #2f81f7', outlineOffset: '2px' }
const FADE_MILLISECONDS = 150

export interface Highlight {
  /** Dims all that is not related to a node. With no node, it dims nothing. */
  show(graph: Graph, node: string | undefined, hasRing: boolean): void
  /** Leaves no trace, and does not fade. */
  remove(): void
}

/**
 * Styles by animations, which change nothing in the page's DOM, need no leave from a content security policy, and
 * outweigh the rules that shield a drawing on the client route.
 */
export function createHighlight(): Highlight {
  const fades = new Map<Element, Animation>()
  let rings: Animation[] = []

  function ring(elements: Element[] = []): void {
    for (const each of rings) each.cancel()
    rings = elements.map((element) => element.animate([RING, RING], { fill: 'forwards' }))
  }

  return {
    show(graph, node, hasRing) {
      const related = node === undefined ? undefined : relatedTo(node, graph)
      const dimmed = new Set([...graph.parts].flatMap(([id, elements]) => (related?.has(id) === false ? elements : [])))
      const duration = matchMedia('(prefers-reduced-motion)').matches ? 0 : FADE_MILLISECONDS
      for (const element of dimmed) {
        if (!fades.has(element)) fades.set(element, element.animate(DIMMED, { duration, fill: 'forwards' }))
      }
      for (const [element, fade] of fades) {
        fade.effect?.updateTiming({ duration })
        fade.playbackRate = dimmed.has(element) ? 1 : -1
      }
      ring(hasRing ? graph.parts.get(node ?? '')?.filter(({ localName }) => localName !== 'line') : [])
    },
    remove() {
      for (const fade of fades.values()) fade.cancel()
      fades.clear()
      ring()
    },
  }
}
