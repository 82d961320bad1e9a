import type { Diagram } from '../../diagram.ts'
import { hide, hideStrings, hideText, type Mask, splice } from './text.ts'

interface Label {
  /** Where the node's id or the link's first bar starts and where its last bracket ends. */
  outer: [number, number]
  start: number
  end: number
}

// Longer openers first.
const SHAPES: [opener: string, ...closers: string[]][] = [
  ['(((', ')))'],
  ['((', '))'],
  ['([', '])'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['{{', '}}'],
  ['[/', '/]', '\\]'],
  ['[\\', '\\]', '/]'],
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
  ['|', '|'],
  ['>', ']'],
]
const OPENING =
  /[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*(?=[[({]|>)|(?<=^\s*subgraph\s+\S+ +)(?=\[)|(?<=[-=.>ox~→]\s*)(?=\|)|"[^"]*"|@\{[^}]*/gu
const AFTER_NODE = /^(?::::[\w-]+)?\s*(?:$|;|&|%%|\/\/|@\{|(?:\w+@)?[<ox]?(?:--|==|-\.|~~|[-=]>|[–—→]))/
const HOLDS_NODE = /(?:-->|---|==>|\.->)\s*(?:\|[^|]*\|\s*)?[\p{L}\p{N}_]+[[({]/u

export const isBalanced = (text: string): boolean =>
  ['()', '[]', '{}'].every(([open = '', close = '']) => text.split(open).length === text.split(close).length)

// In A[x] B[y] there are two nodes with no link between them, not one label.
const closesEarly = (text: string): boolean => /^[^[({]*[\])}].*\w[[({][^\])}]*$/.test(text)

// In A{{x} or A[db)] a bracket of the shape is missing; the other is no part of the label.
function isHalfShape(opener: string, text: string, closer: string): boolean {
  if (isBalanced(hideStrings(text))) return false
  const lacksCloser = SHAPES.some(([open]) => open === opener + text.at(0)) && isBalanced(hideStrings(text.slice(1)))
  const lacksOpener =
    SHAPES.some(([, close]) => close === text.at(-1) + closer) && isBalanced(hideStrings(text.slice(0, -1)))
  return lacksCloser || lacksOpener
}

/** The labels of a flowchart line as a person reads them, even where they hold what Mermaid refuses. */
export function labelsOf(line: string): Label[] {
  const labels: Label[] = []
  const opening = new RegExp(OPENING)
  for (let found = opening.exec(line); found; found = opening.exec(line)) {
    if (/^["@]/.test(found[0])) continue
    const label = labelAt(line, found.index, opening.lastIndex)
    if (label) labels.push(label)
    opening.lastIndex = label ? label.outer[1] : opening.lastIndex + 1
  }
  return labels
}

function labelAt(line: string, from: number, bracket: number): Label | undefined {
  for (const [opener, ...closers] of SHAPES) {
    if (!line.startsWith(opener, bracket)) continue
    const start = bracket + opener.length
    const afterString = start + (/^"[^"]*"/.exec(line.slice(start))?.[0].length ?? 0)
    const ends: Label[] = []
    for (let end = afterString; end < line.length; end++) {
      const closer = closers.find((text) => line.startsWith(text, end))
      if (!closer || (opener !== '|' && !AFTER_NODE.test(line.slice(end + closer.length)))) continue
      if (end > afterString && HOLDS_NODE.test(line.slice(start, end))) break
      if (closesEarly(hideStrings(line.slice(start, end)))) break
      if (isHalfShape(opener, line.slice(start, end), closer)) continue
      ends.push({ outer: [from, end + closer.length], start, end })
    }
    const label = ends.find(({ end }) => isBalanced(hideStrings(line.slice(start, end)))) ?? ends[0]
    if (label) return label
  }
  return undefined
}

export const hideLabels: Mask = (line) =>
  hideStrings(
    labelsOf(line).reduce((text, { start, end }) => splice(text, start, end, hide(text.slice(start, end))), line),
  ).replace(/(?<=(?:^|[^-=])(?:--|==|-\.) )[^>]+?(?= (?:--|==|\.-))/g, hide)

const WITH_LABELS = new Set(['flowchart', 'agentflow', 'usecase', 'block', 'architecture', 'mindmap', 'kanban'])
const WITH_TEXT = new Set(['sequence', 'state', 'class', 'gantt'])

/** Hides the writer's text in the way that suits the diagram's type. */
export function hideOwnText(line: string, { type }: Diagram): string {
  if (WITH_LABELS.has(type)) return hideLabels(line)
  return WITH_TEXT.has(type) ? hideText(line) : hideStrings(line)
}
