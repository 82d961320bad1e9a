import { type Graph, nameOf } from './graph.ts'

/**
 * The keyboard's way to the nodes: a list box that is out of sight. It is one stop of the Tab key however large the
 * diagram is, a screen reader knows it, and typing finds a node by its first letters.
 */
export function createNodeList(graph: () => Graph, choose: (node: string | undefined) => void): HTMLSelectElement {
  const list = document.createElement('select')
  list.size = 2

  function select(index: number): void {
    list.selectedIndex = index
    choose(list.selectedOptions[0]?.value)
  }

  // It is empty at other times, so that a search of the page does not find each label twice.
  list.onfocus = () => {
    const shown = graph()
    for (const [node, others] of shown.neighbours) {
      const names = Array.from(others, (other) => nameOf(other, shown))
      list.add(new Option(`${nameOf(node, shown)}: ${names.join(', ')}`, node))
    }
    select(0)
  }
  list.onblur = () => {
    list.replaceChildren()
    choose(undefined)
  }
  list.onchange = () => select(list.selectedIndex)
  list.onkeydown = (event) => {
    const { selectedIndex: at, length } = list
    const [back, on] = [Math.max(at, 0) + length - 1, at + 1]
    const next = { ArrowUp: back, ArrowLeft: back, ArrowDown: on, ArrowRight: on }[event.key]
    if (event.key === 'Escape' && at >= 0) select(-1)
    else if (next !== undefined && !event.altKey && !event.metaKey) select(next % length)
    else return
    // The same keys would pan the drawing, or close full screen.
    event.preventDefault()
    event.stopPropagation()
  }
  return list
}
