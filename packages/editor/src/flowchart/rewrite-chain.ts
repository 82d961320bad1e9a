import type { Arrow, Chain, Flowchart, Link, Mention } from './model.ts'
import { newLineLike, removeStatement, replace, type Splice, textAt } from './splice.ts'

export interface ChainChange {
  /** How each link's arrow is to be written; undefined drops the link. */
  arrowOf: (link: Link) => string | undefined
  /** Whether a mention that is left with no link must stay. */
  keeps: (mention: Mention) => boolean
}

/** Links that one arrow can write. */
interface Step {
  froms: Mention[]
  tos: Mention[]
  arrow: Arrow
  text: string
  isNamed: boolean
}

const areSame = (a: Mention[], b: Mention[]): boolean => a.length === b.length && a.every((each, at) => each === b[at])

function merge(steps: Step[], shared: 'froms' | 'tos', growing: 'froms' | 'tos'): Step[] {
  const merged: Step[] = []
  for (const step of steps) {
    const last = merged.at(-1)
    if (last?.arrow === step.arrow && last.text === step.text && areSame(last[shared], step[shared])) {
      last[growing].push(...step[growing])
      last.isNamed ||= step.isNamed
    } else merged.push(step)
  }
  return merged
}

function stepsOf(links: Link[], arrowOf: ChainChange['arrowOf']): Step[] {
  const single = links.flatMap((link) => {
    const { from, to, arrow } = link.written
    const text = arrowOf(link)
    return text === undefined ? [] : [{ froms: [from], tos: [to], arrow, text, isNamed: link.name !== undefined }]
  })
  return merge(merge(single, 'froms', 'tos'), 'tos', 'froms')
}

/** The arrow with the spacing that it had. */
function spaced(source: string, chain: Chain, { arrow, text, isNamed }: Step): string {
  const [froms, tos] = chain.groups.slice(chain.arrows.indexOf(arrow))
  const before = source.slice(froms?.at(-1)?.end, isNamed ? arrow.start : (arrow.name ?? arrow).start)
  const after = source.slice(arrow.end, tos?.[0]?.start)
  // In `A---ops`, the o would be the arrow's head.
  const wouldJoin = !after && /[-=]$/.test(text) && tos?.some(({ id }) => /^[xo]/.test(id))
  const wouldEndLine = text.endsWith('|') && /[\r\n]/.test(after)
  return before + text + (wouldJoin || wouldEndLine ? ' ' : after)
}

/** Writes a statement again with some links changed or gone, on several lines if need be. Links keep their order. */
export function rewriteChain({ source, links }: Flowchart, chain: Chain, { arrowOf, keeps }: ChainChange): Splice {
  const steps = stepsOf(
    links.filter(({ written }) => written.chain === chain),
    arrowOf,
  )
  const printed = new Set<Mention>()
  const print = (group: Mention[]): string => {
    const texts = group.map((mention) => (printed.has(mention) ? mention.id : textAt(source, mention)))
    for (const mention of group) printed.add(mention)
    return texts.join(' & ')
  }
  const lines: { start: number; text: string }[] = []
  for (const [index, step] of steps.entries()) {
    const goesOn = areSame(steps[index - 1]?.tos ?? [], step.froms)
    const line = (goesOn && lines.pop()) || { start: step.froms[0]?.start ?? 0, text: print(step.froms) }
    lines.push({ ...line, text: line.text + spaced(source, chain, step) + print(step.tos) })
  }
  for (const mention of chain.groups.flat()) {
    if (printed.has(mention) || !keeps(mention)) continue
    const next = lines.findIndex(({ start }) => start > mention.start)
    lines.splice(next < 0 ? lines.length : next, 0, { start: mention.start, text: print([mention]) })
  }
  if (!lines.length) return removeStatement(source, chain)
  return replace(chain, lines.map(({ text }) => text).join(newLineLike(source, chain.start)))
}
