import { IDENTITY, isTranslation, multiply } from '@mermaid-press/graphics'
import type { Item } from '../item.ts'

const hasEffects = ({ style, uses }: Item): boolean => Object.keys(style).length > 0 || uses !== undefined

/** Mermaid nests many groups for each label. Those that add nothing go, and the rest merge with an only child. */
export function mergeGroups(items: Item[]): Item[] {
  return items.flatMap((each): Item[] => {
    if (each.tag !== 'g' && each.tag !== 'a') return [each]
    const group = { ...each, children: mergeGroups(each.children) }
    const { children, matrix = IDENTITY } = group
    const [child] = children
    if (!child) return []
    if (group.tag === 'a' || group.tooltip || group.isArtwork) return [group]
    if (group.part) return [withOnlyGroupMerged(group)]
    if (!hasEffects(group)) {
      const absorbs = children.length === 1 || (isTranslation(matrix) && children.every(isEasilyMoved))
      if (absorbs) return children.map((inner) => moved(inner, group))
    }
    const isPlainShape = children.length === 1 && child.children.length === 0 && !child.matrix && child.tag !== 'g'
    if (!isPlainShape) return [group]
    const uses = (child.uses || group.uses) && { ...child.uses, ...group.uses }
    return [{ ...child, style: { ...child.style, ...group.style }, ...(uses && { uses }), matrix: group.matrix }]
  })
}

/** A node's group often holds nothing but another group, which places it. */
function withOnlyGroupMerged(outer: Item): Item {
  const [inner, ...others] = outer.children as [Item, ...Item[]]
  const isPlain = inner.tag === 'g' && !inner.isArtwork && !inner.part && others.length === 0
  return isPlain && !hasEffects(outer) && !outer.matrix ? { ...inner, part: outer.part } : outer
}

const isEasilyMoved = ({ tag, matrix, uses }: Item): boolean => (tag === 'text' || tag === 'rect') && !matrix && !uses

function moved(inner: Item, { matrix = IDENTITY }: Item): Item {
  if (matrix === IDENTITY) return inner
  if (!isTranslation(matrix) || !isEasilyMoved(inner))
    return { ...inner, matrix: multiply(matrix, inner.matrix ?? IDENTITY) }
  const [, , , , dx, dy] = matrix
  const shifted = (each: Item): Item => ({
    ...each,
    children: each.children.map(shifted),
    ...(each.box && { box: { ...each.box, x: each.box.x + dx, y: each.box.y + dy } }),
  })
  const { x, y } = inner.attributes
  return { ...shifted(inner), attributes: { ...inner.attributes, x: Number(x) + dx, y: Number(y) + dy } }
}

const looksOf = ({ style, switching }: Item): string => JSON.stringify([style, switching])

/** HTML minifiers take the spaces off the ends of a `tspan`. */
const withFirmEnds = (run: Item): Item =>
  run.text
    ? { ...run, text: run.text.replace(/^ | $/g, '\u00a0') }
    : { ...run, children: run.children.map(withFirmEnds) }

/** Joins neighbouring runs that look the same, and gives the style of an only run to its line. */
export function mergeRuns(line: Item): Item {
  const runs: Item[] = []
  for (const run of line.children) {
    const last = runs.at(-1)
    const joins = last?.tag === 'tspan' && run.tag === 'tspan' && !run.attributes.dy && looksOf(last) === looksOf(run)
    if (joins) runs[runs.length - 1] = { ...last, text: `${last.text}${run.text}` }
    else runs.push(run)
  }
  const [run] = runs
  if (runs.length > 1 || run?.tag !== 'tspan') return { ...line, children: runs.map(withFirmEnds) }
  const switching = { ...line.switching, ...run.switching }
  return { ...line, style: { ...line.style, ...run.style }, switching, text: run.text ?? '', children: [] }
}
