import type { Part } from '@mermaid-press/drawing'
import type { DrawnElement } from './element.ts'

const numberOf = <E extends DrawnElement<E>>(element: E, name: string): number => Number(element.getAttribute(name))

/** The participants, messages, notes and frames of a sequence diagram. Mermaid names only some pieces of each. */
export function sequenceParts<E extends DrawnElement<E>>(svg: E): Map<E, Part> {
  const parts = new Map<E, Part>()
  for (const element of svg.querySelectorAll('[data-et][data-id]')) {
    const [id, from, to] = ['id', 'from', 'to'].map((name) => element.getAttribute(`data-${name}`) ?? undefined)
    parts.set(element, { id, classes: [], from, to })
  }

  const lifelines = [...svg.querySelectorAll('[data-et=life-line]')]
  function participantAt(x: number): Part | undefined {
    const distance = (line: E): number => Math.abs(numberOf(line, 'x1') - x)
    const [nearest] = lifelines.sort((one, other) => distance(one) - distance(other))
    return nearest && parts.get(nearest)
  }

  // A message's words come before its line, and its number and circles after.
  let words: E[] = []
  let message: Part | undefined
  for (const element of svg.children) {
    const isFoot = element.matches('.actor-bottom') || element.querySelector('.actor-bottom')
    const anchor = element.querySelector(isFoot ? 'text' : 'rect[class^=activation]')
    if (element.matches('[data-et=message]')) {
      message = { id: parts.get(element)?.id, classes: [] }
      for (const each of words) parts.set(each, message)
      words = []
    } else if (element.matches('.messageText,foreignObject')) words.push(element)
    else if (message && element.matches('.sequenceNumber,line[marker-start],circle')) parts.set(element, message)
    else if (anchor) {
      const participant = participantAt(numberOf(anchor, 'x') + numberOf(anchor, 'width') / 2)
      if (participant) parts.set(element, participant)
    }
  }
  return parts
}
